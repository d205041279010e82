#pragma once

#include <span>
#include <string_view>

namespace shadelab {

/// A file embedded at build time, named by its path in the project: "shaders/flat.vert", "fonts/regular".
struct Resource {
    std::string_view name;
    std::string_view bytes;
};

std::span<const Resource> allResources();

/// Throws std::logic_error when nothing has that name.
std::string_view resource(std::string_view name);

}  // namespace shadelab
