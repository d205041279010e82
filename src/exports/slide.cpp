#include "exports/slide.hpp"

#include "base/text.hpp"
#include "canvas2d/raster_writer.hpp"
#include "canvas2d/svg_writer.hpp"
#include "diagrams/captions.hpp"
#include "images/png.hpp"
#include "scene/scene_file.hpp"
#include "viewport/live_picture.hpp"
#include "viewport/overlay.hpp"
#include "viewport/plotter.hpp"

#include <algorithm>

namespace shadelab {
namespace {

Style styleOf(const SlideOptions& options) {
    const vec2 size = options.size;
    return {options.ground == Ground::Dark ? ThemeName::Dark : ThemeName::Light,
            std::max(std::min(size.x / 1060, size.y / 520), 0.5F)};
}

Backdrop backdropOf(const SlideOptions& options) {
    return options.ground == Ground::Transparent ? Backdrop::Transparent : Backdrop::Opaque;
}

DisplayList captionsOfSlide(const LoadedScene& loaded) {
    const vec2 view = loaded.views.front().frame.size;
    const vec2 size = loaded.size;
    const float em = std::max(std::min(view.y * 0.075F, size.y * 0.04F), 11.0F);
    DisplayList list;
    const float height = 0.8F * drawCaptions(list, loaded, {em / kEmPerHeight, 0, kWhite});
    const Layout layout = layoutInForce(loaded.scene);
    if (layout == Layout::Difference) drawLegend(list, loaded, height, size.y - 1.5F * height * kEmPerHeight);
    if (layout == Layout::Wipe) drawDivider(list, {}, loaded);
    return list;
}

void inspect(Lab& lab, const Subject& subject) {
    lab.inspection.stage.reset();
    if (subject.inspected) std::tie(lab.inspection, lab.selection) = *subject.inspected;
    if (lab.inspection.tab == InspectorTab::Shader) lab.inspection.tab.reset();
    if (!subject.probe) return;
    const ivec2 pixel = *subject.probe;
    const int view = requireViewAt(lab.loaded(), pixel, "--probe");
    lab.selection.chooseView(view);
    if (!lab.probeAt(pixel - lab.view().frame.origin))
        fail("--probe {},{}: there is no surface at that pixel", pixel.x, pixel.y);
}

/// As large as fits, in the middle of its height.
DisplayList panelOf(Lab& lab, FigureRenderer& figures, Plotter& plotter, Style style, vec2 size, Color ground) {
    if (lab.inspection.focus.rows.empty())
        lab.inspection.focus.rows = {SheetPart::SideView, SheetPart::Terms, SheetPart::Cosines};
    const vec2 margin(style.px(16));
    const vec2 room = size - 2.0F * margin;
    const Column column = fitted(style, room.y + margin.y, 0.55F * style.scale,
                                 [&](const Style& look) { return plotter.draw(look, room, figures.renderer, {}); });
    DisplayList list;
    list.box({vec2(0), size}, ground);
    list.append(column.list, glm::round(vec2(margin.x, (size.y - column.height) / 2)));
    return list;
}

}  // namespace

Subject Subject::of(const Lab& lab) {
    const Session& session = lab.session;
    Subject subject{
        {.scene = lab.scene(), .step = session.stepIndex(), .answer = session.answer(), .seed = session.seed()},
        std::pair(lab.inspection, lab.selection)};
    if (session.lesson() != nullptr) subject.opened.lesson = *session.lesson();
    return subject;
}

Slide::Slide(const Subject& subject, ivec2 slideSize) : shown{subject.opened}, size(slideSize) {
    checkPictureSize(size);
}

Slide::Slide(FigureRenderer& figures, const Subject& subject, const SlideOptions& options)
    : Slide(subject, options.size) {
    Lab lab(subject.opened, figures.assets);
    setUp(lab, subject, options);
    figures.draw(lab.loaded(), backdropOf(options), options.quality);
    compose(lab, figures, options);
}

Completion Slide::advance(FigureRenderer& figures, const Subject& subject, const SlideOptions& options,
                          const std::function<void(const Slide&)>& use) {
    Slide slide(subject, options.size);
    Lab lab(subject.opened, figures.assets);
    slide.setUp(lab, subject, options);
    const Completion completion = figures.advance(lab.loaded(), backdropOf(options), options.quality);
    if (!completion.done) return completion;
    slide.compose(lab, figures, options);
    use(slide);
    return completion;
}

void Slide::setUp(Lab& lab, const Subject& subject, const SlideOptions& options) {
    lab.setGround(options.ground == Ground::White ? dvec3(1) : groundFor(styleOf(options).theme));
    lab.refresh(size);
    if (!options.annotated) return;
    inspect(lab, subject);
    // The window's card would cover the subject of a wide picture.
    if (lab.inspection.anchor && !lab.inspection.tab && !lab.withholds()) lab.inspection.tab = InspectorTab::Probe;
    if (lab.inspection.tab) lab.refresh({size.x - size.x * 43 / 100, size.y});
    shown.inspected = {lab.inspection, lab.selection};
}

void Slide::compose(Lab& lab, FigureRenderer& figures, const SlideOptions& options) {
    const Style style = styleOf(options);
    picture = figures.renderer.picture();
    if (!options.annotated) {
        overlay = captionsOfSlide(lab.loaded());
        return;
    }
    explainProbe(lab, figures.renderer, Lab::Drawn::Finished);
    overlay = overlayOf(lab, figures.renderer, style, {.still = true});
    if (!lab.inspection.tab) return;
    const Color color = options.ground == Ground::White         ? kWhite
                        : options.ground == Ground::Transparent ? Color{}
                                                                : style.colors().panel;
    Plotter plotter(lab);
    while (plotter.measure(figures)) {
    }
    panel = panelOf(lab, figures, plotter, style, panelSize(), color);
}

DisplayList Slide::drawing() const {
    DisplayList list = overlay;
    list.append(panel, {picture.size.x, 0});
    return list;
}

Image Slide::toImage() const {
    Image image(size, Pixel(0));
    for (int y = 0; y < size.y; ++y) std::copy_n(&picture.at({0, y}), picture.size.x, &image.at({0, y}));
    paint(image, drawing());
    return image;
}

std::string Slide::toSvg() const {
    return svgFile(drawing(), size, dataUrlOf(picture), picture.size);
}

void Slide::save(const Path& file) const {
    writeFileAtomically(file, extensionOf(file) == ".svg"
                                  ? toSvg()
                                  : encodePng(toImage(), formatScene(shown.opened.scene, file.parent_path())));
}

}  // namespace shadelab
