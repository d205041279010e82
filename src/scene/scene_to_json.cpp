#include "scene/scene_json.hpp"

namespace shadelab {
namespace {

Json number(double value) {
    const bool whole = value == std::floor(value) && std::abs(value) < 1e15;
    return whole ? Json(static_cast<std::int64_t>(value)) : Json(value);
}

std::size_t listSize(const Scene& scene, const PathPattern& at) {
    if (at.pattern == "lights") return scene.lights.size();
    if (at.pattern == "objects") return scene.objects.size();
    return scene.objects[at.indices.item].materials.size();
}

Json subtree(const Scene& scene, const std::string& path) {
    if (const auto address = findAddress(path)) return toJson(*address->parameter, address->get(scene));
    const PathPattern at = patternOf(path);
    const std::vector<std::string> keys = keysBelow(at.pattern);
    if (keys.front() == "#") {
        Json list = Json::array();
        for (std::size_t i = 0; i < listSize(scene, at); ++i) {
            list.push_back(subtree(scene, childPath(path, std::to_string(i))));
        }
        return list;
    }
    Json group = Json::object();
    for (const std::string& key : keys) {
        Json child = subtree(scene, childPath(path, key));
        if (!child.is_null()) group[key] = std::move(child);
    }
    return group;
}

}  // namespace

Json toJson(const Parameter& parameter, const Value& value) {
    if (std::holds_alternative<std::monostate>(value)) return nullptr;
    switch (parameter.kind) {
        case Kind::Switch: return std::get<bool>(value);
        case Kind::Integer:
        case Kind::Number: return number(componentOf(value, 0));
        case Kind::File:
        case Kind::Code: return std::get<std::string>(value);
        case Kind::Choice: {
            const std::string_view name = parameter.choices[std::get<int>(value)].name;
            return name.front() >= '0' && name.front() <= '9' ? fromCompactJson(std::string(name)) : Json(name);
        }
        default: {
            Json list = Json::array();
            for (int i = 0; i < componentCount(parameter.kind); ++i) list.push_back(number(componentOf(value, i)));
            return list;
        }
    }
}

Json toJson(const std::vector<Override>& overrides) {
    Json json = Json::object();
    for (const Override& entry : overrides) json[entry.path] = fromCompactJson(entry.json);
    return json;
}

Json toJson(const Scene& scene) {
    Json json = {{"version", kSceneVersion}};
    json.update(subtree(scene, ""));
    json["views"] = Json::array();
    for (const View& view : scene.views) {
        json["views"].push_back({{"label", view.label}, {"set", toJson(view.overrides)}});
    }
    return json;
}

}  // namespace shadelab
