#pragma once

#include "trace/sample_schedule.hpp"
#include "trace/traced_world.hpp"

namespace shadelab {

/// The diffuse light at every vertex of a world, by path tracing.
class Bake {
public:
    Bake(Scene scene, World world);

    /// Says whether applyTo() now gives something new.
    bool advance(Deadline deadline);
    /// The same world, perhaps with its objects moved, made unlit and given the light as its vertex colours.
    World applyTo(World world) const;

    const SampleSchedule& schedule() const { return schedule_; }

    const TracedWorld traced;

private:
    struct Point {
        int instance;
        Index triangle;  ///< One that it is a corner of.
        int corner = -1;
    };

    static std::vector<Point> pointsOf(const World& world);
    dvec3 sample(std::size_t point, int index) const;

    std::vector<Point> points_;
    std::vector<vec3> sums_;
    std::vector<vec3> means_;
    SampleSchedule schedule_;
    std::vector<std::shared_ptr<const Geometry>> lit_;  ///< By instance.
    int shownSamples_ = 0;
};

}  // namespace shadelab
