#pragma once

#include "trace/sample_schedule.hpp"
#include "trace/tracer.hpp"

namespace shadelab {

/// A traced picture that gets better the longer it is exposed. It keeps one sum for each pixel.
class Film {
public:
    Film(Scene scene, World world, ivec2 viewSize, Backdrop backdrop = Backdrop::Opaque);

    /// Fills the picture with blocks, as small as there is time for. They count as no samples.
    void sketch(Deadline deadline);
    void expose(Deadline deadline, int threads = threadCount());

    const Image& picture() const { return picture_; }
    const SampleSchedule& schedule() const { return schedule_; }
    std::size_t bytes() const { return picture_.pixels.size() * (sizeof(Pixel) + sizeof(PixelSum)); }

    const Tracer tracer;

private:
    Pixel developed(ivec2 pixel, const PixelSum& sum, int count) const;

    Image picture_;
    std::vector<PixelSum> sums_;  ///< Made by the first exposure, which a drag never gets to.
    SampleSchedule schedule_;
    int blockSide_ = 1;  ///< Of the last sketch.
};

}  // namespace shadelab
