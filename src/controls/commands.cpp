#include "controls/commands.hpp"

#include "controls/answering.hpp"
#include "offscreen/self_test.hpp"
#include "scene/scene_file.hpp"

namespace shadelab::controls {

Commands::Commands(Lab& ownLab, Settings& ownSettings, Host& ownHost)
    : lab(ownLab),
      settings(ownSettings),
      host(ownHost),
      dialogs(lab.notices),
      files(lab, dialogs, settings, host),
      work(lab, dialogs, files, host),
      exports(lab, dialogs, files, host),
      homework(lab, dialogs, files, host) {
    files.openHomework = [this](std::span<const Path> chosen) {
        if (!lab.inAssignment()) return !host.isFigure() && homework.open(chosen);
        if (chosen.empty() || hasEndingOf(FileKind::Work, chosen.front())) return false;
        goOnFromHandIn(*this, chosen.front());
        return true;
    };
    files.openWorkFile = [this](const Path& file) {
        work.open(file);
        if (!host.isFigure()) openGallery();
    };
}

void Commands::testDevice() {
    const auto test = std::make_shared<SelfTest>();
    // The first turn only lets the notice show.
    const auto run = [this, test](int turn) {
        if (turn > 0) *test = runSelfTest(host.figures());
        return Completion{};
    };
    const auto tell = [this, test] {
        const std::string browser = host.browser().empty() ? "" : fmt::format("browser: {}\n", host.browser());
        const std::string report = selfTestAsText(*test) + browser;
        const char* about =
            test->passed()
                ? "✓ This device draws what the equations say."
                : "This device draws something wrongly. Please send this report to whoever gave you shadelab.";
        showToCopy("Self-test", about, report);
    };
    lab.notices.post(Severity::Info, "Testing what this device draws…");
    dialogs.start(countedTask("Testing this device", 2, run, tell));
}

void Commands::showToCopy(const std::string& title, const std::string& about, const std::string& text) {
    const auto tell = [this](bool copied) {
        lab.notices.post(copied ? Severity::Info : Severity::Warning,
                         copied ? "It is copied." : "This page may not copy. Select the text, and copy it yourself.");
    };
    dialogs.ask({title,
                 {Label{about}, TextField{.name = title, .text = text, .rows = 16}},
                 {{"Copy", [this, text, tell] { host.copy(text, tell); }}, {"Close"}},
                 860});
}

void Commands::setPresenting(bool on) {
    lab.session.setPresenting(on);
    blanked = false;
    panelOpen = lab.session.lesson() == nullptr;
    host.setFullscreen(on);
}

void Commands::toggleInspector() {
    lab.inspection.toggle(lab.inspection.tab.value_or(InspectorTab::Probe));
}

bool Commands::panelShows(PanelShows what) const {
    return panelOpen && (reading && lab.session.lesson() != nullptr) == (what == PanelShows::Reading);
}

void Commands::togglePanel(PanelShows what) {
    panelOpen = !panelShows(what);
    reading = what == PanelShows::Reading;
}

void Commands::quit() {
    files.afterSaving([this] { work.afterRescuing([this] { host.quit(); }); });
}

Picture thumbnailOf(const Scene& scene, Host& host) {
    static constexpr ivec2 kSize{480, 260};
    return {contentHash(formatScene(scene, {})), kSize, [&host, shared = std::make_shared<const Scene>(scene)] {
                return host.figures().thumbnail(*shared, kSize);
            }};
}

}  // namespace shadelab::controls
