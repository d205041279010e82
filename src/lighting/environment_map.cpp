#include "lighting/environment_map.hpp"

#include "lighting/equations.hpp"
#include "lighting/microfacets.hpp"

namespace shadelab {
namespace {

constexpr int kTableSide = 32;
constexpr int kTableSamples = 377;

FloatImage makeAlbedoTable(FacetSwitches switches) {
    FloatImage table(ivec2{kTableSide});
    for (int y = 0; y < kTableSide; ++y) {
        for (int x = 0; x < kTableSide; ++x) {
            const dvec2 place = dvec2(x, y) / (kTableSide - 1.0);
            table.at({x, y}) = Microfacets(place.y, switches).albedo(std::max(place.x * place.x, 1e-3), kTableSamples);
        }
    }
    return table;
}

}  // namespace

EnvironmentMap::EnvironmentMap(const Scene& scene, const Sky* sky)
    : sky_(sky),
      background_(clampColor(scene.background)),
      intensity_(scene.environment.intensity),
      turn_(glm::fract(scene.environment.rotation / 360)) {}

dvec3 EnvironmentMap::seenAlong(const dvec3& direction) const {
    return sky_ != nullptr ? intensity_ * lookUp(sky_->radiance, placeOf(direction)) : background_;
}

dvec3 EnvironmentMap::blurredAlong(const dvec3& direction, double roughness) const {
    const double level = roughness * Sky::kRoughnessSteps;
    const int below = std::min(static_cast<int>(level), Sky::kRoughnessSteps - 1);
    const auto at = [&](int step) {
        return lookUp(step == 0 ? sky_->radiance : sky_->blurred()[step - 1], placeOf(direction));
    };
    return intensity_ * glm::mix(at(below), at(below + 1), level - below);
}

const FloatImage& albedoTable(FacetSwitches switches) {
    static std::array<FloatImage, 8> tables;
    static std::array<std::once_flag, 8> made;
    const int index = (switches.distribution ? 1 : 0) + (switches.fresnel ? 2 : 0) + (switches.masking ? 4 : 0);
    std::call_once(made[index], [&] { tables[index] = makeAlbedoTable(switches); });
    return tables[index];
}

dvec3 tabledAlbedo(FacetSwitches switches, double NdotV, double roughness) {
    const dvec2 share{std::sqrt(glm::clamp(NdotV, 0.0, 1.0)), roughness};
    return lookUp(albedoTable(switches), (0.5 + share * (kTableSide - 1.0)) / static_cast<double>(kTableSide));
}

}  // namespace shadelab
