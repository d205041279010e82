#include "web/stage.hpp"

#include "base/text.hpp"
#include "canvas2d/html_writer.hpp"
#include "canvas2d/svg_writer.hpp"
#include "diagrams/equation.hpp"
#include "exports/lesson_html.hpp"
#include "viewport/overlay.hpp"

#include <chrono>
#include <utility>

namespace shadelab::web {
namespace {

/// For a screen reader.
std::string descriptionOf(const Lab& lab) {
    const auto listed = [](std::vector<std::string> names) {
        for (std::string& name : names) name = plainText(name);
        return join(names, "; ");
    };
    const std::string views =
        lab.loaded().views.size() > 1 ? " Views: " + listed(controls::shownViewNames(lab.loaded())) + "." : "";
    return fmt::format("{}. {}.{} {}", listed(controls::objectNames(lab.scene())),
                       listed(controls::lightNames(lab.scene())), views, join(lab.loaded().missing(), " "));
}

double secondsNow() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

/// Paper has no button to build a construction with, so it shows the whole while this lasts.
class WholeOnPaper {
public:
    WholeOnPaper(Inspection& inspection, Medium medium)
        : stage_(inspection.stage), onScreen_(medium == Medium::Paper ? std::exchange(stage_, {}) : std::nullopt) {}
    WholeOnPaper(const WholeOnPaper&) = delete;
    WholeOnPaper& operator=(const WholeOnPaper&) = delete;
    ~WholeOnPaper() {
        if (onScreen_) stage_ = onScreen_;
    }

private:
    std::optional<int>& stage_;
    std::optional<int> onScreen_;
};

}  // namespace

Stage::Stage(const Opened& opened, Page& page, WorkingCopy workingCopy, controls::Role role,
             std::vector<Address> figureControls)
    : work(std::move(workingCopy)),
      lab(opened, page.assets, &work),
      host(role, page, lab),
      ui(lab, settings, host, std::move(figureControls)),
      first_(opened),
      live_(lab) {
    lab.session.animator.paused = host.isFigure();  // A page of figures stays still until one is asked to move.
}

void Stage::startOver() {
    lab.session.beginWith(first_);
    lab.session.animator.paused = host.isFigure();
}

Json Stage::describe(WidgetWriter& writer, const Renderer& renderer) {
    const Style& style = last_.pageStyle;
    Json regions;
    const auto add = [&](const char* region, const controls::Widgets& widgets) {
        regions[region] = writer.write(region, widgets);
    };
    add("controls", ui.stepControls(style));
    add("notices", ui.notices());
    if (showsPicture()) {
        add("motion", ui.motion());
        add("words", ui.words(style, style.heightOf(TextSize::Body)));
        add("navigation", ui.navigation());
        add("inspector", ui.inspector({renderer, times_, style, last_.inspectorRoom, last_.rowHeight}));
    }
    if (!host.isFigure()) {
        add("menus", ui.menus());
        add("layouts", ui.layouts());
        add("tools", ui.tools());
        add("panel", ui.panel({renderer, times_, style, vec2(style.px(290)), last_.rowHeight}));
    }
    Json view = {{"regions", std::move(regions)},
                 {"equation", lab.inAssignment() ? "" : toHtml(equationOf(style, lab.view().scene, spoilersIn(lab)))},
                 {"description", descriptionOf(lab)},
                 {"reading", host.isFigure() ? readingHtml(lab.reading()) : ""},
                 {"language", lab.session.lesson() != nullptr ? lab.session.lesson()->language : "en"},
                 {"title", lab.session.title()},
                 {"largeInspector", lab.inspection.large()},
                 {"revealed", lab.session.answer() == Answer::Revealed},
                 {"arrivals", lab.session.arrivals()},
                 {"inLesson", lab.session.lesson() != nullptr},
                 {"presenting", lab.presenting()},
                 {"blanked", ui.commands.blanked},
                 {"holdsWork", ui.commands.dialogs.holdWork()},
                 {"working", ui.commands.dialogs.working()}};
    if (const auto sheet = ui.commands.dialogs.describe()) view["dialog"] = writer.write(*sheet);
    pictures_ = std::move(writer.pictures);
    return view;
}

Json Stage::frame(const FrameRequest& request) {
    last_ = request;
    settings.theme = request.pageStyle.theme;
    ui.gestures.style = request.pictureStyle;
    controls::Dialogs& dialogs = ui.commands.dialogs;
    if (!renderer_) renderer_ = host.figures().renderer.sibling();
    if (request.seconds > 0) times_.add(1000 * request.seconds, 1000 * request.seconds);
    dialogs.advance(secondsNow());
    tick(lab.session, dialogs.any() ? 0 : request.seconds);
    ui.refresh(request.size);
    const WholeOnPaper whole(lab.inspection, request.medium);
    ui.fit(request.room);
    ui.updateNotes();
    if (!showsPicture()) {
        lab.notices.expire(secondsNow());
        Json view = describe();
        view["overlay"] = "";
        return view;
    }
    const bool resting = request.activity == Activity::Resting;
    if (resting) lab.session.commit();
    const bool holding = !resting && ui.gestures.dragging() && !ui.gestures.redrawsViews();
    live_.draw(*renderer_, holding ? Activity::Holding : request.activity, 1000 * request.seconds);
    const bool studying = ui.tabs.update(*renderer_, resting);
    const double noticeEnds = lab.notices.expire(secondsNow());

    constexpr float kWidestButtons = 440;
    const bool phone = request.room == controls::Room::Phone;
    const float beyondButtons =
        static_cast<float>(request.size.x) - request.pictureStyle.px(phone ? 16 : kWidestButtons);
    const OverlayOptions options{
        .viewUnderPointer = request.pointer ? lab.loaded().viewAt(ivec2(*request.pointer)) : std::nullopt,
        .bottomMargin = ui.exploring() || !ui.motion().empty() ? request.pictureStyle.px(40) : 0,
        .hintWidth = ui.exploring() ? beyondButtons : 0,
        .touch = phone};
    WidgetWriter writer(request.pageStyle, openMenu_);
    Json view = describe(writer, *renderer_);
    view["newReading"] = ui.takeNewReading();
    view["overlay"] = toSvg(overlayOf(lab, *renderer_, request.pictureStyle, options), request.size);
    const bool moving = lab.session.animator.moving() && !dialogs.any();
    // With no GPU a frame is dear, and the workers need the cores.
    const double whileWorkersTrace = renderer_->sampleCount(0) < 4 ? 0.4 : 1;
    const double refinedIn = renderer_->leftToWorkers() ? whileWorkersTrace : renderer_->refined() ? kInfinity : 0;
    if (const double wait = studying || moving || dialogs.working() ? 0 : std::min(refinedIn, noticeEnds);
        wait < kInfinity)
        view["nextFrameIn"] = wait;
    renderer_->present({0, 0}, request.canvasHeight);
    return view;
}

// A picture that is behind the views must not be read as theirs, and one that holds nothing reads as blank.
Json Stage::describe() {
    ui.refresh(lab.loaded().size);
    WidgetWriter writer(last_.pageStyle, openMenu_);
    return describe(writer, *host.figures().renderer.sibling());
}

void Stage::use(const std::string& key, const Json& value) {
    ui.refresh(lab.loaded().size);
    WidgetWriter writer(last_.pageStyle, openMenu_, key);
    describe(writer, *host.figures().renderer.sibling());
    if (writer.used) lab.notices.attempt([&] { writer.used(value); });
}

bool Stage::press(const controls::KeyPress& key) {
    ui.refresh(lab.loaded().size);
    const auto sheet = ui.commands.dialogs.describe();
    if (!sheet) return ui.press(key);
    const controls::Action reply = sheet->replyTo(key);
    if (reply) lab.notices.attempt(reply);
    return reply != nullptr;
}

Image Stage::drawPicture(const std::string& version) const {
    if (!pictures_.contains(version)) fail("this picture is no longer shown");
    return pictures_.at(version).draw();
}

}  // namespace shadelab::web
