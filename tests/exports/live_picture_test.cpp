#include "picture/live_picture.hpp"

#include "support/drawing.hpp"

#include <gmock/gmock.h>

namespace shadelab {
namespace {

/// Frames are only said to take so long, so nothing here is timed.
class SlowDrag : public Drawing {
protected:
    /// The picture after a drag whose frames took that long.
    Image drag(std::initializer_list<double> milliseconds) {
        lab.refresh({120, 120});
        live.draw(figures.renderer, Activity::Resting, 0);
        for (const double last : milliseconds) {
            lab.edit([](Scene& scene) { scene.camera.position.x += 0.01; });
            lab.refresh({120, 120});
            live.draw(figures.renderer, Activity::Dragging, last);
        }
        return figures.renderer.picture();
    }

    Image drawn(Haste haste) const {
        Renderer renderer;
        renderer.draw(lab.loaded(), {.quality = Quality::Draft, .haste = haste});
        return renderer.picture();
    }

    Lab lab{{.scene = sceneOf(R"({"objects": [{"mesh": "sphere"}]})")}, figures.assets};
    LivePicture live{lab};
};

TEST_F(SlowDrag, OneLateFrameGivesNothingUp) {
    const Image picture = drag({10, 10, 40, 10});
    EXPECT_TRUE(picture == drawn({}));
}

TEST_F(SlowDrag, AntialiasingGoesFirst) {
    const Image picture = drag({10, 40, 40, 40, 10});
    EXPECT_TRUE(picture == drawn({.aliased = true}));
    EXPECT_FALSE(picture == drawn({}));
}

TEST_F(SlowDrag, ThenTheResolutionGoesAndRestBringsBothBack) {
    const Image picture = drag({10, 150});
    EXPECT_TRUE(picture == drawn({.coarseness = 2, .aliased = true}));
    do {
        live.draw(figures.renderer, Activity::Resting, 10);
    } while (!figures.renderer.refined());
    EXPECT_TRUE(figures.renderer.picture() == drawn({}));
}

}  // namespace
}  // namespace shadelab
