#pragma once

namespace shadelab {

/// What an export stands on. Dark leaves the scene's own background.
enum class Ground { Dark, Light, White, Transparent };

}  // namespace shadelab
