#include "scene/parameter.hpp"

#include "base/text.hpp"

#include <algorithm>
#include <charconv>
#include <stdexcept>
#include <utility>

namespace shadelab {
namespace {

std::optional<int> asIndex(std::string_view word) {
    int index = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), index);
    if (error != std::errc() || end != word.data() + word.size() || index < 0) return std::nullopt;
    return index;
}

}  // namespace

std::string Address::path() const {
    std::string result = parameter->path;
    for (const int index : {indices.item, indices.part}) {
        if (const auto at = result.find('#'); at != std::string::npos) result.replace(at, 1, std::to_string(index));
    }
    return result;
}

int Parameter::countIn(const Scene& scene) const {
    if (scope == Scope::Scene) return 1;
    return static_cast<int>(scope == Scope::Light ? scene.lights.size() : scene.objects.size());
}

bool Address::existsIn(const Scene& scene) const {
    return indices.item < parameter->countIn(scene);
}

std::string_view Address::choiceLabel(const Scene& scene) const {
    return parameter->choices[std::get<int>(get(scene))].label;
}

bool Address::mattersIn(const Scene& scene) const {
    return existsIn(scene) && (parameter->matters == nullptr || parameter->matters(scene, indices));
}

Value Address::defaultValue() const {
    return parameter->field.get(Scene{}, {});
}

PathPattern patternOf(std::string_view path) {
    PathPattern result;
    int found = 0;
    bool first = true;
    for (const std::string_view word : split(path, '.')) {
        if (!std::exchange(first, false)) result.pattern += '.';
        if (const auto index = asIndex(word)) {
            if (found < 2) (found == 0 ? result.indices.item : result.indices.part) = *index;
            ++found;
            result.pattern += '#';
        } else {
            result.pattern += word == "#" ? "?" : word;
        }
    }
    return result;
}

std::optional<Address> findAddress(std::string_view path) {
    const PathPattern wanted = patternOf(path);
    for (const Parameter& parameter : parameters()) {
        if (parameter.path == wanted.pattern) return Address{&parameter, wanted.indices};
    }
    return std::nullopt;
}

Address addressOf(std::string_view path) {
    if (const auto address = findAddress(path)) return *address;
    throw std::logic_error("no parameter is named " + std::string(path));
}

std::vector<std::string> keysBelow(std::string_view pattern) {
    const std::string prefix = pattern.empty() ? "" : std::string(pattern) + '.';
    std::vector<std::string> keys;
    for (const Parameter& parameter : parameters()) {
        if (!parameter.path.starts_with(prefix)) continue;
        const std::string key =
            parameter.path.substr(prefix.size(), parameter.path.find('.', prefix.size()) - prefix.size());
        if (std::ranges::find(keys, key) == keys.end()) keys.push_back(key);
    }
    return keys;
}

bool isSharedByViews(std::string_view path) {
    constexpr std::array kShared = {"views",  "layout", "columns",          "view_a",
                                    "view_b", "wipe",   "difference_range", "version"};
    return path == "display.frame_cap" || std::ranges::find(kShared, path.substr(0, path.find('.'))) != kShared.end();
}

int componentCount(Kind kind) {
    switch (kind) {
        case Kind::Integer:
        case Kind::Number: return 1;
        case Kind::Pair: return 2;
        case Kind::Vector:
        case Kind::Direction:
        case Kind::Color: return 3;
        default: return 0;
    }
}

double componentOf(const Value& value, int index) {
    if (const auto* whole = std::get_if<int>(&value)) return *whole;
    if (const auto* pair = std::get_if<dvec2>(&value)) return (*pair)[index];
    if (const auto* vector = std::get_if<dvec3>(&value)) return (*vector)[index];
    return std::get<double>(value);
}

void setComponent(Value& value, int index, double number) {
    if (auto* whole = std::get_if<int>(&value)) {
        *whole = static_cast<int>(std::lround(number));
    } else if (auto* pair = std::get_if<dvec2>(&value)) {
        (*pair)[index] = number;
    } else if (auto* vector = std::get_if<dvec3>(&value)) {
        (*vector)[index] = number;
    } else {
        value = number;
    }
}

}  // namespace shadelab
