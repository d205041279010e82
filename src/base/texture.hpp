#pragma once

#include "base/image.hpp"

#include <memory>

namespace shadelab {

enum class Wrap { Repeat, Clamp, Mirror };
enum class Filter { Nearest, Linear };
enum class Mipmaps { None, Nearest, Linear };

/// How an image is read between its texels and beyond its edges.
struct Sampler {
    Wrap wrapU = Wrap::Repeat, wrapV = Wrap::Repeat;
    Filter magnify = Filter::Linear, minify = Filter::Linear;
    Mipmaps mipmaps = Mipmaps::Linear;
    int anisotropy = 1;   ///< The most lookups along a long footprint.
    bool tinted = false;  ///< Each mipmap level has a colour of its own.

    bool operator==(const Sampler&) const = default;
};

struct Texture {
    std::shared_ptr<const Image> image;
    Sampler sampler;

    explicit operator bool() const { return image != nullptr; }
    bool operator==(const Texture&) const = default;
};

}  // namespace shadelab
