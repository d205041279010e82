#include "world/loaded_scene.hpp"

#include "base/resources.hpp"
#include "glsl/own_code.hpp"
#include "glsl/places.hpp"

#include <charconv>

namespace shadelab {
namespace {

Warnings gather(const std::vector<LoadedView>& views, Warnings World::*list) {
    Warnings all;
    for (const LoadedView& view : views) {
        for (const std::string& warning : view.world.*list) addWarning(all, warning);
    }
    return all;
}

}  // namespace

std::string ShaderCode::endlessLoopError(int line) const {
    return fmt::format("{}, line {}: this loop does not end. It was cut off after {} turns", name, line,
                       glsl::kMostLoopTurns);
}

std::optional<int> ShaderCode::lineNamedIn(std::string_view message) const {
    const std::string start = name + ", line ";
    if (!message.starts_with(start)) return std::nullopt;
    int line = 0;
    std::from_chars(message.data() + start.size(), message.data() + message.size(), line);
    return line;
}

ShaderCode exampleShader(std::string_view name) {
    return {std::string(name), withoutPlaceNames(resource(fmt::format("shaders/reflection/{}.glsl", name)))};
}

std::optional<int> LoadedScene::viewAt(ivec2 pixel) const {
    for (int i = 0; i < std::ssize(views); ++i) {
        if (views[i].visible.contains(pixel)) return i;
    }
    return std::nullopt;
}

Warnings LoadedScene::warnings() const {
    return gather(views, &World::warnings);
}

Warnings LoadedScene::missing() const {
    return gather(views, &World::missing);
}

void LoadedScene::requireWhole() const {
    if (const Warnings problems = missing(); !problems.empty()) throw Error(problems.front());
}

}  // namespace shadelab
