#pragma once

#include "base/image.hpp"
#include "base/material.hpp"

#include <algorithm>

/// Formulas as the books give them, for the tests to judge by.
namespace shadelab::textbook {

/// glTF 2.0, Appendix B, times π·N·L.
struct Ggx {
    Ggx(const Material& m, const dvec3& N, const dvec3& L, const dvec3& V) {
        const dvec3 H = glm::normalize(L + V);
        const double a2 = std::pow(m.roughness, 4);
        const double nl = glm::dot(N, L);
        const double nv = std::max(glm::dot(N, V), 1e-4);
        const double D = a2 / (kPi * std::pow(std::pow(glm::dot(N, H), 2) * (a2 - 1) + 1, 2));
        const double Vis = 0.5 / (nv * std::sqrt(a2 + (1 - a2) * nl * nl) + nl * std::sqrt(a2 + (1 - a2) * nv * nv));
        const auto F = [&](const dvec3& x) { return x + (1.0 - x) * std::pow(1 - glm::dot(V, H), 5); };
        diffuse = nl * (1 - m.metallic) * (1.0 - F(dvec3(0.04))) * m.diffuseColor;
        specular = nl * kPi * D * Vis * ((1 - m.metallic) * F(dvec3(0.04)) + m.metallic * F(m.diffuseColor));
    }

    dvec3 diffuse, specular;
};

/// Fresnel's sine and tangent laws, for unpolarized light.
inline double reflectance(double cosine, double eta) {
    const double in = std::max(std::acos(std::min(cosine, 1.0)), 1e-6);
    if (std::sin(in) >= eta) return 1;
    const double out = std::asin(std::sin(in) / eta);
    return (std::pow(std::sin(in - out) / std::sin(in + out), 2) +
            std::pow(std::tan(in - out) / std::tan(in + out), 2)) /
           2;
}

/// `place` runs from 0 to 1 from the top left. The image repeats.
template <typename AnyImage>
dvec3 bilinear(const AnyImage& image, dvec2 place) {
    const dvec2 at = place * dvec2(image.size) - 0.5;
    dvec3 sum(0);
    for (const dvec2 step : {dvec2(0, 0), dvec2(1, 0), dvec2(0, 1), dvec2(1, 1)}) {
        const dvec2 texel = glm::floor(at) + step;
        const dvec2 weight = 1.0 - glm::abs(texel - at);
        sum += weight.x * weight.y * dvec3(image.at(ivec2(glm::mod(texel, dvec2(image.size)))));
    }
    return sum;
}

inline dvec3 equirectangular(const FloatImage& image, const dvec3& direction) {
    const double edge = 0.5 / image.size.y;
    return bilinear(image, {0.5 + std::atan2(direction.x, -direction.z) / (2 * kPi),
                            std::clamp(std::acos(glm::normalize(direction).y) / kPi, edge, 1 - edge)});
}

/// Of `f(L)` over all directions that lie on the side of N, on a grid of latitudes and longitudes.
template <typename Function>
dvec3 overHemisphere(const dvec3& N, int rows, Function f) {
    dvec3 sum(0);
    for (int row = 0; row < rows; ++row) {
        const double down = kPi * (row + 0.5) / rows;
        for (int column = 0; column < 2 * rows; ++column) {
            const double around = kPi * (column + 0.5) / rows;
            const dvec3 L{std::sin(down) * std::cos(around), std::cos(down), std::sin(down) * std::sin(around)};
            if (glm::dot(N, L) > 0) sum += std::sin(down) * dvec3(f(L));
        }
    }
    return sum * std::pow(kPi / rows, 2);
}

}  // namespace shadelab::textbook
