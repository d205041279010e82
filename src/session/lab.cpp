#include "session/lab.hpp"

#include "homework/measures.hpp"
#include "session/lesson_progress.hpp"
#include "session/own_reflection.hpp"
#include "session/typed_code.hpp"
#include "world/background.hpp"

#include <algorithm>
#include <utility>

namespace shadelab {
namespace {

void nameFilesPlainly(LoadedScene& loaded, const Store& store) {
    for (LoadedView& view : loaded.views) {
        for (Warnings* messages : {&view.world.missing, &view.world.warnings}) {
            for (std::string& message : *messages) message = store.withoutFolders(message);
        }
    }
}

}  // namespace

std::optional<dvec3> groundFor(ThemeName theme) {
    return theme == ThemeName::Light ? std::optional(dvec3(0.76, 0.79, 0.84)) : std::nullopt;
}

Lab::Lab(const Opened& opened, Assets& sceneAssets, WorkingCopy* work) : session(opened, work), assets_(sceneAssets) {
    refresh({640, 360});
    if (opened.kind == FileKind::Shader) inspection.open(InspectorTab::Shader);
}

bool Lab::edit(const std::function<void(Scene&)>& change) {
    return notices.attempt([&] { session.edit(change); });
}

void Lab::open(Opened opened) {
    if (opened.kind == FileKind::Model) inspection.anchor.reset();
    if (opened.kind == FileKind::Shader) inspection.open(InspectorTab::Shader);
    notices.dismissErrors();
    if (opened.kind == FileKind::Shader && (inExercise(*this) || stepHasMistake(*this)))
        return answerWithFile(*this, opened);
    session.open(std::move(opened));
}

void Lab::next() {
    const Lesson* lesson = session.lesson();
    if (inspection.building()) {
        inspection.stage = inspection.stage.value_or(0) + 1;
    } else if (lesson == nullptr || !session.atEnd()) {
        session.next();
    } else if (!ending_) {
        WorkingCopy* work = session.work();
        if (work != nullptr) work->keep(session);
        const auto progress = work != nullptr ? progressIn(work->store, *lesson) : std::nullopt;
        ending_ = endOf(*lesson, progress ? std::optional(progress->done) : std::nullopt);
    } else if (leadsOn()) {
        open(openLesson(*lessonAfter(*lesson), {}));
    }
}

void Lab::back() {
    if (std::exchange(ending_, std::nullopt)) return;
    const int stage = inspection.stage.value_or(0);
    stage > 0 && inspection.tab == InspectorTab::Plots ? void(inspection.stage = stage - 1) : session.back();
}

const Step& Lab::words() const {
    const Step* posed = quiz_.words(session);
    return ending_ ? *ending_ : posed != nullptr ? *posed : *session.step();
}

std::string Lab::reading() const {
    const Step* step = session.step();
    if (step == nullptr) return {};
    std::optional<ProbeSpot> spot = step->probe;
    // It agrees with a question's answer, which is of a point, and else with the probe's sheet, which is of a pixel.
    if (const auto probed = spot ? probe() : std::nullopt)
        spot = step->hasKey() ? probeSpot() : ProbeSpot{probed->surface().hit.position, view().view};
    return withNumbers(step->reading, loaded_, spot);
}

bool Lab::holdsStill() const {
    const bool inFigure = session.work() != nullptr && session.work()->isOfFigure();
    return asking() && !presenting() && (!authoring() || inFigure || inAssignment());
}

bool Lab::leadsOn() const {
    return !ending_ || (session.lesson() != nullptr && lessonAfter(*session.lesson()) != nullptr);
}

std::string_view Lab::nextLabel() const {
    if (atEnd()) return ending_ ? "Next lesson ›" : "Finish ›";
    return inspection.building() ? "Build ›" : session.awaitsAnswer() ? "Reveal" : "Next ›";
}

bool Lab::refresh(ivec2 size) {
    session.followAttempt();
    const Step* step = session.step();
    const bool matching = step != nullptr && step->asks<MatchKey>();
    // A picture that stands in for a view cannot change its ground.
    if (matching || inAssignment()) ground_.reset();
    if (loaded_.views.empty() || loadedFrom_.first != scene() || loadedFrom_.second != ground_ ||
        loaded_.size != size || assetsRevision_ != assets_.revision()) {
        const LoadedScene before = std::exchange(loaded_, assets_.load(scene(), size));
        if (ground_) lightenGround(loaded_, *ground_);
        if (session.work() != nullptr) nameFilesPlainly(loaded_, session.work()->store);
        loadedFrom_ = {scene(), ground_};
        assetsRevision_ = assets_.revision();
        probes_.clear();
        reportProblems(before);
    }
    const Session::Arrival arrival = session.takeArrival();
    if (arrival != Session::Arrival::None) {
        selection = {};
        arranging_ = false;
        ending_.reset();
        inspection = {.plot = inspection.plot, .magnifier = {.across = inspection.magnifier.across}};
        if (session.step() != nullptr) setUpStep(*session.step());
    }
    if (std::exchange(asked_, asking()) && !asking() && step != nullptr && arrival == Session::Arrival::None)
        setUpStep(*step);
    if (matching) selection.chooseView(1);
    if (inAssignment() && step != nullptr && !step->exercise) inspection.tab.reset();
    notices.attempt([&] { quiz_.update(session, loaded_, assets_); });
    if (!atEnd()) ending_.reset();
    if (arrival == Session::Arrival::LeavingChanges && !presenting()) {
        notices.post(Severity::Warning,
                     "You left a step that you had changed. To make the changes part of it, press Undo and then Keep.");
    }
    session.animator.motion.light = selection.light(scene()).value_or(0);
    return arrival != Session::Arrival::None;
}

void Lab::reportProblems(const LoadedScene& before) {
    const Warnings known = before.warnings();
    for (const std::string& warning : loaded_.warnings()) {
        if (std::ranges::count(known, warning) == 0) notices.post(Severity::Warning, warning);
    }
}

void Lab::setUpStep(const Step& step) {
    const auto chooseViewOf = [&](const ProbeSpot& spot) {
        const auto found = std::ranges::find(loaded_.views, spot.view, &LoadedView::view);
        selection.chooseView(found == loaded_.views.end() ? 0 : static_cast<int>(found - loaded_.views.begin()));
    };
    inspection.focus = step.focus;
    if (const std::string note = unknownCommandsNote(step); !note.empty()) notices.post(Severity::Warning, note + ".");
    if (step.probe) {
        inspection.tab = InspectorTab::Probe;
        chooseViewOf(*step.probe);
        if (view().viewpoint().depthOf(step.probe->point) > 0)
            probeThrough(view().viewpoint().pixelOf(step.probe->point));
    }
    if (step.plot) {
        inspection.tab = InspectorTab::Plots;
        inspection.plot = *step.plot;
        if (lastStageOf(*step.plot) > 0) inspection.stage = 0;
    }
    if (step.magnifier) {
        inspection.tab = InspectorTab::Pixels;
        chooseViewOf(*step.magnifier);
        inspection.magnifier.point = step.magnifier->point;
        inspection.magnifier.held = true;
    }
    if (step.asks<PlaceKey>()) {
        const auto place = asking() ? session.reply().place : std::nullopt;
        inspection.anchor.reset();
        if (place && view().viewpoint().depthOf(*place) > 0) probeThrough(view().viewpoint().pixelOf(*place));
    }
    if (withholds()) inspection.tab.reset();
    if (step.exercise || (stepHasMistake(*this) && showsCode(scene()))) inspection.tab = InspectorTab::Shader;
    if (step.exercise) inspection.pairPage = pageToEditFirst(*this);
}

std::optional<int> Lab::objectAt(ivec2 pixel) const {
    const auto index = loaded_.viewAt(pixel);
    if (!index) return std::nullopt;
    const LoadedView& shown = loaded_.views[*index];
    const auto hit = pick(shown.world, shown.viewpoint(), shown.scene.output, dvec2(pixel - shown.frame.origin) + 0.5);
    return hit ? std::optional(shown.world.instances[hit->instance].object) : std::nullopt;
}

bool Lab::probeThrough(dvec2 place) {
    const auto hit = pick(view().world, view().viewpoint(), view().scene.output, place);
    if (!hit) return false;
    inspection.anchor = anchorAt(view().world, *hit);
    inspection.right.reset();
    inspection.magnifier.atProbe = inspection.magnifier.held = inspection.tab == InspectorTab::Pixels;
    selection.chooseVertex({});
    return true;
}

bool Lab::probeAt(ivec2 pixel) {
    const bool placing = asking() && session.step()->asks<PlaceKey>() && !session.awaitsId();
    if ((holdsStill() || inAssignment()) && !placing) return false;
    const dvec2 place = pixelCenter(pixel, view().scene.output);
    if (const auto hit = placing ? pick(view().world, view().viewpoint(), view().scene.output, place) : std::nullopt)
        session.respond({.place = hit->position});
    return probeThrough(place);
}

void Lab::probeCenter() {
    if (withholds()) return void(probeAt(view().frame.size / 2));
    if (!probeAt(view().frame.size / 2))
        return notices.post(Severity::Warning, "There is no surface at the view's centre.");
    if (!inspection.tab) inspection.open(InspectorTab::Probe);
}

void Lab::explainProbe(const std::function<Pixel(int, ivec2)>& drawnAt, Drawn drawn,
                       const std::function<void(int, ProbedPoint&)>& runOwnCode) {
    explained_ = inspection.anchor;
    probes_.assign(loaded_.views.size(), std::nullopt);
    for (int i = 0; i < std::ssize(probes_) && explained_; ++i) {
        const LoadedView& each = loaded_.views[i];
        if (each.frame.empty()) continue;
        auto& probe = probes_[i] = probeAnchor(*explained_, each.scene, each.world, each.viewpoint(),
                                               [&](ivec2 pixel) { return drawnAt(i, pixel); });
        if (probe && runOwnCode) runOwnCode(i, *probe);
        const bool differs =
            probe && probe->visible && probe->report.prediction && probe->report.verdict != Verdict::Agrees;
        if (differs && drawn == Drawn::Draft) probe->report.verdict = Verdict::Draft;
    }
}

std::optional<ProbedPoint> Lab::probe(int view) const {
    if (!inspection.anchor || view >= std::ssize(probes_) || !probes_[view]) return std::nullopt;
    ProbedPoint probe = *probes_[view];
    probe.light = selection.light(loaded_.views[view].scene).value_or(0);
    probe.vertex = selection.vertex();
    return probe;
}

std::optional<ProbeSpot> Lab::probeSpot() const {
    constexpr double kToCorner = 0.75;
    const auto probed = probe();
    if (!probed) return std::nullopt;
    const auto own = session.step() != nullptr ? session.step()->probe : std::nullopt;
    if (own && own->view == view().view &&
        glm::distance(view().viewpoint().pixelOf(own->point), dvec2(probed->pixel) + 0.5) < kToCorner)
        return own;
    return ProbeSpot{probed->surface().hit.position, view().view};
}

void Lab::setArranging(bool on) {
    arranging_ = on;
    if (on) inspection.anchor.reset();
}

ivec2 Lab::magnifiedPixel() const {
    const auto probed = inspection.magnifier.atProbe ? probe() : std::nullopt;
    return probed ? probed->pixel : inspection.magnifier.pixelIn(view().viewpoint());
}

int Lab::plottedRow() const {
    const auto probed = probe();
    return probed ? probed->pixel.y : view().viewpoint().nearestPixel({0, inspection.row * view().frame.size.y}).y;
}

}  // namespace shadelab
