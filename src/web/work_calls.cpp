// The requests that open, keep and save work.

#include "base/json.hpp"
#include "base/limits.hpp"
#include "images/webp.hpp"
#include "scene/scene_file.hpp"
#include "session/migration.hpp"
#include "session/own_reflection.hpp"
#include "session/supplied_files.hpp"
#include "session/visit.hpp"
#include "web/engine.hpp"

#include <algorithm>

namespace shadelab::web {
namespace {

/// So that a scene can still find a model that was opened on an earlier visit, and never saved with anything.
constexpr std::size_t kSpareFolders = 40;

}  // namespace

void Engine::show(Lab& lab, Opened opened) {
    Assets loaded;
    Progress unwatched;
    loadFiles(opened, loaded, unwatched);
    page_.assets.adopt(std::move(loaded));
    lab.open(std::move(opened));
}

/// False, with nothing changed, if it names files and the page has not yet fetched those that it keeps.
Json Engine::open(const Json& request) {
    Stage& stage = stageOf(request);
    Lab& lab = stage.lab;
    Link link{{.scene = startupScene()}};
    if (request.contains("link")) {
        link = parseLink(request["link"].get<std::string>(), page_.store.nowhere());
    } else if (request.contains("visit")) {
        link = parseVisit(page_.store, request["visit"].get<std::string>());
    }
    if (!filesNamedBy(link.opened).empty()) {
        if (!request.value("filesAreHere", false)) return false;
        link.opened = withKeptFiles(link.opened, page_.store, lab.notices);
    }
    stage.ui.refresh(lab.loaded().size);
    // A dialog that was typed into belongs to the step on show. It asks first, and that step stays meanwhile.
    stage.ui.commands.dialogs.cancel();
    if (stage.ui.commands.dialogs.any()) return true;
    show(lab, link.opened);
    inspectAsLinked(lab, link);
    if (link.reading == ReadingPanel::Open) stage.ui.showReading();
    return true;
}

/// True if it was a file of work.
Json Engine::supply(const Json& request) {
    Stage& stage = stageOf(request);
    Lab& lab = stage.lab;
    stage.ui.refresh(lab.loaded().size);
    if (stage.ui.commands.dialogs.holdWork()) fail("Close the dialog first, then open the file again.");
    std::vector<Path> files;
    for (const Json& name : request.at("files")) files.push_back(inbox() / pathFromUtf8(name.get<std::string>()));
    if (stage.ui.commands.files.openHomework(files)) return false;
    if (const auto use = std::exchange(stage.host.useChosenFile, nullptr); use && !request.contains("at")) {
        use(keepTogether(page_.store, files));
        return false;
    }
    const auto pointedAt = request.contains("at") ? lab.objectAt(pairAt(request, "at")) : std::nullopt;
    const int object = pointedAt.value_or(lab.selection.object(lab.scene()).value_or(0));
    const std::optional<Opened> opened = !stage.host.isFigure() ? supplyFiles(lab, page_.store, files, object)
                                                                : openFile(mainFileOf(files), lab.scene(), 0, files);
    if (opened && opened->kind == FileKind::Work) {
        stage.ui.commands.files.openWorkFile(opened->file);
        startFiguresOver();
        return true;
    }
    if (!stage.host.isFigure()) {
        if (opened) show(lab, *opened);
    } else if (opened->kind == FileKind::Shader) {
        answerWithFile(lab, *opened);
    } else {
        fail("{}: a figure opens a function in GLSL, or a file of work", toUtf8(opened->file));
    }
    return false;
}

void Engine::startFiguresOver() {
    for (const auto& entry : stages_) {
        if (entry.second->host.isFigure()) entry.second->startOver();
    }
}

Json Engine::keep(const Json& request) {
    Stage& stage = stageOf(request);
    const Session& session = stage.lab.session;
    stage.work.keep(session);
    if (stage.host.isFigure())
        return {{"folders", page_.store.fileFoldersIn(stage.work.document().value_or(Record{}).text)}};
    // While an image is being decoded, only what is selected and probed is out of date.
    unlessImagePending([&] { stage.ui.refresh(stage.lab.loaded().size); });
    const bool reads = stage.ui.commands.panelShows(controls::Commands::PanelShows::Reading);
    const std::string link = shortLinkTo(session);
    return {{"folders", page_.store.fileFolders()},
            {"visit", formatVisit(stage.lab, reads ? ReadingPanel::Open : ReadingPanel::Shut)},
            {"link", link},
            {"place", fmt::format("{} {} {}", session.openings(), session.stepIndex(), link)}};
}

Json Engine::storageProblem(const Json& request) {
    stageOf(request).ui.commands.work.setProblem(request.at("text").get<std::string>());
    return {};
}

Json Engine::takeOver(const Json& request) {
    for (const Json& name : request.at("files")) {
        const Path file = inbox() / pathFromUtf8(name.get<std::string>());
        page_.store.addFiles({{toUtf8(file.filename()), readFile(file, limits::kModelBytes)}});
    }
    Json visits = Json::array();
    for (const Json& text : request.at("works"))
        visits.push_back(takeOverPageWork(text.get<std::string>(), page_.store, page_.assets));
    return visits;
}

Json Engine::dropSpareFiles(const Json& /*request*/) {
    page_.store.dropFiles(page_.store.fileFolders(), kSpareFolders);
    return {};
}

Json Engine::clear(const Json& /*request*/) {
    for (const auto& entry : stages_) entry.second->work.keep(entry.second->lab.session);
    page_.store.clear();
    std::vector<std::string> folders = page_.store.fileFolders();
    std::erase_if(folders, [&](const std::string& id) { return bundles_.contains(id); });
    page_.store.dropFiles(folders);
    for (const auto& entry : stages_) entry.second->startOver();
    return {};
}

}  // namespace shadelab::web
