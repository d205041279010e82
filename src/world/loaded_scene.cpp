#include "world/loaded_scene.hpp"

#include "base/resources.hpp"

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

ShaderCode exampleShader(std::string_view name) {
    return {std::string(name), std::string(resource(fmt::format("shaders/reflection/{}.glsl", name)))};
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
