#pragma once

#include "base/image.hpp"

#include <memory>
#include <string>

namespace shadelab {

/// A looping GIF, made a frame at a time. Each frame has its own 255 colours, and is clear where its alpha is low.
class GifWriter {
public:
    /// Throws an Error in a build without giflib.
    explicit GifWriter(ivec2 size);
    ~GifWriter();

    void add(const Image& frame, int hundredthsOfASecond);
    std::string finish();

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace shadelab
