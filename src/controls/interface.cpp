#include "controls/interface.hpp"

#include "controls/answering.hpp"
#include "controls/lesson_strip.hpp"
#include "controls/menus.hpp"
#include "controls/reading.hpp"
#include "scene/comparisons.hpp"
#include "session/own_reflection.hpp"

#include <utility>

namespace shadelab::controls {

ivec2 directionOf(const KeyPress& key) {
    const auto is = [&](const char* name) { return key.key == name ? 1 : 0; };
    return {is("ArrowRight") - is("ArrowLeft"), is("ArrowDown") - is("ArrowUp")};
}

Interface::Interface(Lab& lab, Settings& settings, Host& host, std::vector<Address> figureControls)
    : commands(lab, settings, host),
      gestures(lab),
      tabs(commands),
      lab_(lab),
      panel_(commands),
      figureControls_(std::move(figureControls)),
      inLesson_(lab.session.lesson() != nullptr) {
    commands.panelOpen = !inLesson_;
}

void Interface::refresh(ivec2 pictureSize) {
    lab_.setGround(groundFor(commands.settings.theme));
    if (lab_.refresh(pictureSize)) gestures.cancel();
    const Place place{lab_.session.openings(), lab_.session.stepIndex(), lab_.session.answer()};
    // The reading stays before a diagram that the step brings, but not before its editor.
    if (std::exchange(place_, place) != place && commands.panelShows(Commands::PanelShows::Reading)) {
        panelWasOpen_ = lab_.inspection.tab == InspectorTab::Shader;
        newReading_ = true;
    }
    if (std::exchange(inLesson_, lab_.session.lesson() != nullptr) == (lab_.session.lesson() != nullptr)) return;
    // A lesson brings its own controls, so the panel makes way unless one is being made.
    commands.panelOpen = !inLesson_ || (lab_.session.lessonUnsaved() && room_ != Room::Phone);
    panelFolded_ = false;
}

void Interface::fit(Room room) {
    room_ = room;
    bool& panelOpen = commands.panelOpen;
    std::optional<InspectorTab>& tab = lab_.inspection.tab;
    if (!panelOpen && lab_.inspection.foldedTab) {
        tab = std::exchange(lab_.inspection.foldedTab, std::nullopt);
    } else if (!tab || room == Room::BothSides) {
        if (std::exchange(panelFolded_, false)) panelOpen = true;
    } else if (panelOpen && !panelWasOpen_) {
        lab_.inspection.foldedTab = std::exchange(tab, std::nullopt);
    } else if (panelOpen) {
        panelOpen = false;
        panelFolded_ = true;
    }
    panelWasOpen_ = panelOpen;
}

void Interface::showReading() {
    refresh(lab_.loaded().size);
    commands.panelOpen = commands.reading = true;
    panelWasOpen_ = false;
}

bool Interface::pressEscape() {
    if (!lab_.notices.all().empty()) {
        lab_.notices.dismissAll();
    } else if (lab_.presenting()) {
        commands.setPresenting(false);
    } else if (lab_.arranging()) {
        lab_.setArranging(false);
    } else {
        lab_.inspection.close();
    }
    return true;
}

bool Interface::press(const KeyPress& key) {
    if (std::exchange(commands.blanked, false)) return true;
    if (key.key == "Escape") return pressEscape();
    const bool figure = commands.host.isFigure();
    if (const ivec2 direction = directionOf(key); direction != ivec2(0)) {
        // The page's picture has the keys only when it has the focus, and is then what they are meant for.
        const bool steps = inLesson_ && !key.shift && !key.control && (commands.host.isWindow() || lab_.presenting());
        if (steps) direction.x + direction.y > 0 ? lab_.next() : lab_.back();
        if (!steps) gestures.nudge(direction, key.shift ? Grip::Probe : key.control ? Grip::Pan : Grip::Plain);
    } else if ((key.key == "+" || key.key == "-") && !key.control) {
        gestures.scroll({0, key.key == "+" ? 1 : -1}, Grip::Plain);
    } else if (key.key == "Enter" && !commands.host.isWindow()) {
        lab_.probeCenter();
    } else if (const Action command = figure ? nullptr : commandFor(commands, key)) {
        lab_.notices.attempt(command);
    } else {
        return false;
    }
    return true;
}

void Interface::updateNotes() {
    SpeakerPage page;
    if (const auto size = commands.host.notesSize()) {
        const Lesson* lesson = lab_.session.lesson();
        page = {lesson != nullptr ? std::optional(*lesson) : std::nullopt, lab_.session.stepIndex(), commands.blanked,
                commands.settings.theme, *size};
    }
    if (std::exchange(speakerPage_, page) != page && !Rect{{0, 0}, page.size}.empty())
        commands.host.showNotes(page.toImage(commands.host.figures()));
}

Widgets Interface::menus() {
    return room_ == Room::Phone ? Widgets{describeOneMenu(commands)} : describeMenus(commands);
}

Widgets Interface::layouts() {
    if (room_ == Room::Phone) return inLesson_ ? Widgets{describePlace(commands)} : Widgets();
    const auto choose = [this](int index) {
        lab_.edit([&](Scene& scene) { chooseLayout(scene, kLayoutsInOrder[index]); });
    };
    return {Chooser{"Layout", layoutLabels(), layoutIndex(lab_.scene()), choose, Chooser::Look::Segments}};
}

Widgets Interface::tools() {
    Session& session = lab_.session;
    if (lab_.presenting()) return {Button{"Stop presenting", [this] { commands.setPresenting(false); }}};
    using enum Commands::PanelShows;
    const auto toggle = [this](const char* label, Commands::PanelShows what) {
        return Button{label, [this, what] { commands.togglePanel(what); }, commands.panelShows(what)};
    };
    const Widget controls("Controls button", toggle("Controls", Controls),
                          "The material, the lights and all the rest (C)");
    const bool readable =
        session.lesson() != nullptr &&
        std::ranges::any_of(session.lesson()->steps, [](const Step& step) { return !step.reading.empty(); });
    const Widgets read(readable ? 1 : 0,
                       withHelp(toggle("Read", Reading), "The step explained, for one who reads alone (E)"));
    if (room_ == Room::Phone && inLesson_) return commands.panelShows(Controls) ? Widgets{controls} : read;
    Widgets row;
    if (room_ == Room::Phone) {
        row = {Button{"Undo", when(session.canUndo(), [&session] { session.undo(); })}};
    } else if (inLesson_ || !commands.panelOpen || lab_.inspection.foldedTab) {
        row = read;
        row.push_back(controls);
    }
    append(row, {withHelp(Button{"Lesson gallery",
                                 [this] { commands.openGallery(); },
                                 {},
                                 commands.settings.gallerySeen || inLesson_ ? Emphasis::Normal : Emphasis::Accent},
                          "A whole lighting lecture, step by step (G)"),
                 {"Inspector button",
                  Button{"Inspector", [this] { commands.toggleInspector(); }, lab_.inspection.tab.has_value()},
                  "The probe, plots, a magnifier and the GLSL (I)"}});
    if (room_ != Room::Phone)
        row.emplace_back("Present button", Button{"Present", [this] { commands.setPresenting(true); }},
                         "Full screen, with large text");
    return row;
}

bool Interface::readingHoldsControls() const {
    return room_ == Room::Phone && commands.panelShows(Commands::PanelShows::Reading);
}

Widgets Interface::panel(const Frame& frame) {
    if (!commands.panelShows(Commands::PanelShows::Reading))
        return commands.panelOpen ? panel_.describe(frame) : Widgets();
    Widgets widgets = describeReading(commands, frame.style);
    const Widgets controls = readingHoldsControls() ? controlsAndAnswer(frame.style) : Widgets();
    widgets.insert(lab_.session.step()->hasKey() ? widgets.begin() : widgets.end(), controls.begin(), controls.end());
    return widgets;
}

Widgets Interface::inspector(const Frame& frame) {
    const Step* step = lab_.session.step();
    const bool large = step != nullptr && lab_.inspection.large();
    const bool mending =
        lab_.inspection.tab == InspectorTab::Shader && stepHasMistake(lab_) && ownReflectionView(lab_) != nullptr;
    const bool stepsOwn =
        step != nullptr && (step->probe || step->plot || step->magnifier || step->exercise || mending);
    const bool bare = lab_.presenting()          ? large
                      : commands.host.isFigure() ? lab_.inspection.large() || inExercise(lab_)
                                                 : room_ == Room::Phone && stepsOwn;
    return tabs.describe(frame, bare ? Inspector::Chrome::Hidden : Inspector::Chrome::Shown);
}

bool Interface::exploring() const {
    return !inLesson_ && !lab_.presenting() && !commands.host.isFigure();
}

Widgets Interface::motionButtons() {
    Session& session = lab_.session;
    const auto toggle = [&session](const char* label, bool& on) {
        const auto press = [&session, &on] {
            on = !on;
            session.animator.paused = false;
        };
        return Button{label, press, on};
    };
    Widgets row;
    if (lab_.arranging()) {
        row = {accented("Done arranging", [this] { lab_.setArranging(false); })};
    } else if (exploring() && room_ != Room::Phone) {
        row = {toggle("Turntable", session.animator.motion.turntable),
               toggle("Orbit light", session.animator.motion.orbitingLight)};
    }
    if (session.animator.motion.any())
        row.emplace_back("Pause", Button{session.animator.paused ? "Play" : "Pause",
                                         [&session] { session.animator.paused = !session.animator.paused; }});
    if (session.animator.motion.tween && !inLesson_)
        row.emplace_back(Button{"Stop", [&session] { stopTween(session); }});
    const auto object = lab_.selection.object(lab_.scene());
    if (!exploring() || !object || lab_.scene().objects[*object].file.empty()) return row;
    const Address axis = addressOf(fmt::format("objects.{}.up_axis", *object));
    Options axes = optionsOf(*axis.parameter, axis.get(lab_.scene()));
    axes.labels.front().insert(0, "Up: ");
    row.push_back(withHelp(chooserOf(lab_, axis, axes, Chooser::Look::Segments), "The model's axis that points up"));
    return row;
}

// On a phone nothing lies over the picture, so these buttons join those at the bottom.
Widgets Interface::motion() {
    return room_ == Room::Phone ? Widgets() : motionButtons();
}

Widgets Interface::words(const Style& style, float textHeight) {
    if (lab_.session.lesson() == nullptr) return {};
    Step step = lab_.words();
    if (commands.host.role == Role::FigureWithoutText) {
        step.title.clear();
        if (!step.varies()) step.text.clear();  // The page round it cannot know the values that were drawn.
    }
    Widgets widgets;
    if (!commands.host.isFigure() && room_ != Room::Phone) widgets.emplace_back(describeHeadline(commands));
    append(widgets, describeWords(step, lab_.session.answer(), style, textHeight));
    return widgets;
}

Widgets Interface::controlsAndAnswer(const Style& style) {
    Widgets widgets = describeStepControls(commands, figureControls_);
    append(widgets, describeAnswering(lab_, style));
    return widgets;
}

Widgets Interface::stepControls(const Style& style) {
    if (commands.host.role == Role::Desk) return describeDesk(commands);
    if (readingHoldsControls()) return {};
    Widgets widgets = controlsAndAnswer(style);
    // A figure has no File menu.
    if (commands.host.isFigure() && !lab_.inAssignment() && ownReflectionView(lab_) != nullptr &&
        lab_.inspection.tab == InspectorTab::Shader) {
        widgets.emplace_back(
            Row{{Button{"Save all my work", [this] { commands.work.saveAll(); }},
                 Button{"Open…", [this] { commands.files.chooseAndOpen(); }},
                 Button{.label = "Clear…", .press = [this] { commands.work.clear(); }, .name = "Clear my work"}},
                Row::Buttons::Stretched});
    }
    return widgets;
}

Widgets Interface::navigation() {
    Widgets row = room_ == Room::Phone ? motionButtons() : Widgets();
    append(row, describeNavigation(commands));
    return row.empty() ? row : Widgets{Row{row, Row::Buttons::Stretched}};
}

Widgets Interface::notices() {
    Widgets banners = commands.work.describeProblem();
    for (const Notice& notice : lab_.notices.all()) {
        const Button dismiss{
            .label = "×", .press = [this, text = notice.text] { lab_.notices.dismiss(text); }, .name = "Dismiss"};
        banners.emplace_back("notice " + contentHash(notice.text),
                             Banner{notice.severity, lab_.session.work()->store.withoutFolders(notice.text),
                                    notice.severity == Severity::Info ? Widgets() : Widgets{dismiss}});
    }
    return banners;
}

}  // namespace shadelab::controls
