#include "picture/live_picture.hpp"

#include <utility>

namespace shadelab {

void explainProbe(Lab& lab, const Renderer& renderer, Lab::Drawn drawn) {
    lab.explainProbe(
        [&](int view, ivec2 pixel) {
            return renderer.read(view, {pixel, {1, 1}}).pixels.front();
        },
        drawn, [&](int view) { return renderer.runnerOf(renderer.customCode(view)); });
}

int LivePicture::coarseness(Activity activity, double lastMilliseconds) {
    constexpr double kStutterMilliseconds = 70;
    constexpr double kSmoothMilliseconds = 35;
    if (activity != Activity::Dragging || lab_.inspection.tab == InspectorTab::Pixels) {
        slowFrames_ = 0;
        return coarseness_ = 1;
    }
    if (!timed_ || coarseness_ > 1) return coarseness_;
    slowFrames_ = lastMilliseconds > kStutterMilliseconds ? slowFrames_ + 1 : 0;
    if (slowFrames_ >= 2) {
        coarseness_ = static_cast<int>(std::min(std::ceil(std::sqrt(lastMilliseconds / kSmoothMilliseconds)), 4.0));
    }
    return coarseness_;
}

void LivePicture::reportShaderError(const std::string& error) {
    if (error == shaderError_) return;
    lab_.notices.dismiss(std::exchange(shaderError_, error));
    // The editor shows it by itself.
    if (!error.empty() && lab_.inspection.tab != InspectorTab::Shader) lab_.notices.post(Severity::Error, error);
}

void LivePicture::draw(Renderer& renderer, Activity activity, double lastMilliseconds) {
    if (failed_ == lab_.loaded()) return;
    failed_.reset();
    const DrawOptions options{.quality = Quality::Draft, .coarseness = coarseness(activity, lastMilliseconds)};
    const int compilations = renderer.compilations();
    const bool worked = lab_.notices.attempt([&] {
        bool changed = renderer.draw(lab_.loaded(), options);
        timed_ = changed && compilations == renderer.compilations();
        if (!renderer.refined() && !changed && activity == Activity::Resting && !lab_.session.moving()) {
            renderer.refine(std::chrono::milliseconds(40));
            changed = true;
        }
        if (!changed && lab_.probeExplained()) return;
        explainProbe(lab_, renderer,
                     renderer.refined() && options.coarseness == 1 ? Lab::Drawn::Finished : Lab::Drawn::Draft);
    });
    if (!worked) {
        failed_ = lab_.loaded();
        renderer.draw({});
    }
    reportShaderError(renderer.shaderError());
}

}  // namespace shadelab
