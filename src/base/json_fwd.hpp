#pragma once

#include <nlohmann/json_fwd.hpp>

namespace shadelab {

/// For headers that only name it: the whole of it takes seconds to compile.
using Json = nlohmann::ordered_json;

}  // namespace shadelab
