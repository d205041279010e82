#include "picture/plotter.hpp"

#include "diagrams/lobe_plot.hpp"
#include "diagrams/magnifier.hpp"

#include <utility>

namespace shadelab {

PlottedViews Plotter::plottedViews() const {
    PlottedViews views{{}, lab_.viewIndex()};
    for (const LoadedView& view : lab_.loaded().views) {
        PlottedView plotted{&view, lab_.probe(static_cast<int>(views.all.size()))};
        const auto light = plotted.share() != nullptr ? plotted.share()->light : lab_.selection.light(view.scene);
        if (light) plotted.light = &view.scene.lights[*light];
        for (const Instance& instance : view.world.instances) {
            if (instance.object == lab_.selection.object(view.scene) &&
                instance.part == lab_.selection.part(view).value_or(0)) {
                plotted.material = instance.material;
            }
        }
        if (plotted.probe) plotted.material = plotted.probe->surface().material;
        views.all.push_back(std::move(plotted));
    }
    return views;
}

std::vector<Image> Plotter::plottedRows(const Renderer& renderer) const {
    const int row = lab_.plottedRow();
    std::vector<Image> rows;
    for (const LoadedView& view : lab_.loaded().views) {
        const Rect region{{0, std::min(row, view.frame.size.y - 1)}, {view.frame.size.x, 1}};
        rows.push_back(view.frame.empty() ? Image() : renderer.read(static_cast<int>(rows.size()), region));
    }
    return rows;
}

void Plotter::drawPlot(Column& column, const Renderer& renderer, const FrameTimes& times) {
    const PlottedViews views = plottedViews();
    switch (lab_.inspection.plot) {
        case Plot::Row: return drawRowPlot(column, views, plottedRows(renderer));
        case Plot::CosinePower: return drawCosinePowerPlot(column, views);
        case Plot::Attenuation: return drawAttenuationPlot(column, views);
        case Plot::Spot: return drawSpotPlot(column, views);
        case Plot::Fog: return drawFogPlot(column, views);
        case Plot::DepthResolution: return drawDepthResolutionPlot(column, views);
        case Plot::FrameTime: return drawFrameTimePlot(column, times, lab_.scene().display);
        case Plot::Detail: {
            const auto object = studiedObject();
            return object ? drawDetailPlot(column, study_, lab_.loaded().views.front().scene.objects[*object].detail)
                          : column.note("Select a built-in shape that has a detail slider.");
        }
        case Plot::Lobe: {
            const auto probed = probedLightDegrees(views.selected());
            if (std::exchange(probedDegrees_, probed) != probed && probed) lobeDegrees_ = *probed;
            // Another model's lobe could give a question's answer away.
            lobeCenter_ =
                drawLobePlot(column, views, lobeDegrees_, lab_.session.awaitsAnswer() ? Lobes::InView : Lobes::All);
        }
    }
}

void Plotter::aimLobe(vec2 place) {
    setLobeDegrees(glm::degrees(std::atan2(lobeCenter_.x - place.x, lobeCenter_.y - place.y)));
}

void Plotter::drawMagnifier(Column& column, const Renderer& renderer) const {
    const LoadedView& view = lab_.view();
    const int pixelSize = view.scene.output.pixelSize;
    const int across = lab_.inspection.magnifier.across;
    const ivec2 first = (lab_.inspection.magnifier.pixelIn(view.viewpoint()) / pixelSize - across / 2) * pixelSize;
    const ivec2 low = glm::max(first, 0);
    const Rect region{low, glm::min(first + across * pixelSize, view.frame.size) - low};
    const Image image = region.empty() ? Image() : renderer.read(lab_.viewIndex(), region);
    std::vector<MagnifiedPixel> pixels;
    for (int i = 0; i < across * across; ++i) {
        const ivec2 offset{i % across, i / across};
        const ivec2 pixel = first + offset * pixelSize;
        if (!region.contains(pixel)) continue;
        pixels.push_back(
            {offset - across / 2, image.at(pixel - low), renderer.samplePositions(lab_.viewIndex(), pixel)});
    }
    shadelab::drawMagnifier(column, pixels, across);
}

std::optional<int> Plotter::studiedObject() const {
    const Scene& scene = lab_.loaded().views.front().scene;
    const auto object = lab_.selection.object(scene);
    return object && addressOf(fmt::format("objects.{}.detail", *object)).mattersIn(scene) ? object : std::nullopt;
}

bool Plotter::studyDetail(FigureRenderer& figures) {
    const auto object = studiedObject();
    if (!lab_.inspection.shows(Plot::Detail) || !object) return false;
    const LoadedView& view = lab_.loaded().views.front();
    std::pair subject{view.scene, *object};
    subject.first.objects[*object].detail = 1;
    // Measuring takes many frames, so it does not start again for a scene that keeps moving.
    if (subject != studied_ && (study_.empty() || !lab_.session.moving())) {
        studied_ = std::move(subject);
        study_.clear();
    }
    if (study_.size() == kStudiedDetails.size()) return false;
    const auto measure = [&] {
        study_.push_back(shadelab::studyDetail(figures, studied_.first, studied_.second, kStudiedDetails[study_.size()],
                                               glm::max(view.frame.size, 1)));
    };
    if (!lab_.notices.attempt(measure)) lab_.inspection.plot = Plot::Row;
    return true;
}

}  // namespace shadelab
