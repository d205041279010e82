#include "base/text.hpp"
#include "scene/scene_json.hpp"

#include <algorithm>
#include <functional>

namespace shadelab {
namespace {

bool namesFile(std::string_view path, std::string_view text) {
    const auto address = findAddress(path);
    return address && address->parameter->kind == Kind::File && !text.empty() &&
           std::ranges::none_of(address->parameter->choices, [&](const Choice& choice) { return choice.name == text; });
}

void renameFiles(std::string_view path, Json& value, const Rename& rename) {
    // The keys of a view's "set" are paths from the top of the scene.
    if (patternOf(path).pattern == "views.#.set") path = "";
    if (value.is_structured()) {
        for (const auto& item : value.items()) {
            if (!item.value().is_number()) renameFiles(childPath(path, item.key()), item.value(), rename);
        }
    } else if (value.is_string() && namesFile(path, value.get_ref<const std::string&>())) {
        value = rename(value.get<std::string>());
    }
}

Path absoluteFolder(const Path& folder) {
    return std::filesystem::absolute(folder.empty() ? "." : folder).lexically_normal();
}

}  // namespace

Json withAbsoluteFiles(std::string_view path, Json value, const Path& folder) {
    renameFiles(path, value, [&](std::string name) {
        const Path base = absoluteFolder(folder);
        if (const auto found = findFile(name, base)) return toUtf8(found->lexically_normal());
        std::ranges::replace(name, '\\', '/');
        return toUtf8((base / pathFromUtf8(name)).lexically_normal());
    });
    return value;
}

Json withRenamedFiles(std::string_view path, Json value, const Rename& rename) {
    renameFiles(path, value, rename);
    return value;
}

Json withRelativeFiles(std::string_view path, Json value, const Path& folder) {
    return withRenamedFiles(path, std::move(value), relativeTo(folder));
}

Rename relativeTo(const Path& folder) {
    return [folder](const std::string& name) {
        const Path relative = pathFromUtf8(name).lexically_relative(absoluteFolder(folder));
        if (relative.empty()) return name;  // On another drive.
        // A file called "checker" must not turn into the built-in pattern.
        return (relative.has_extension() || relative.has_parent_path() ? "" : "./") + toUtf8(relative);
    };
}

}  // namespace shadelab
