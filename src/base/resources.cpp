#include "base/resources.hpp"

#include <stdexcept>
#include <string>

namespace shadelab {

std::string_view resource(std::string_view name) {
    for (const Resource& candidate : allResources()) {
        if (candidate.name == name) return candidate.bytes;
    }
    throw std::logic_error("no embedded file is named " + std::string(name));
}

}  // namespace shadelab
