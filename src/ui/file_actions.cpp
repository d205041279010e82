#include "ui/file_actions.hpp"

#include "figures/handout.hpp"
#include "scene/scene_file.hpp"
#include "ui/dialogs/dialogs.hpp"

namespace shadelab::ui {
namespace {

std::vector<std::string> extensionsFor(FileKind kind) {
    if (kind == FileKind::Model) return {".obj", ".gltf", ".glb", ".ply", ".stl"};
    if (kind == FileKind::Texture) return {".png", ".jpg", ".jpeg", ".tga", ".bmp"};
    if (kind == FileKind::Shader) return {".glsl", ".frag"};
    return {".json", ".jsonc"};
}

void afterSaving(Workspace& workspace, const std::function<void()>& proceed) {
    const Session& session = workspace.session;
    if (!session.unsaved()) return proceed();
    const bool lesson = session.ownsLesson();
    const auto save = [&workspace, lesson, proceed] {
        (lesson ? saveLesson : saveScene)(workspace, Naming::KeepName, proceed);
    };
    ask(workspace, lesson ? "Save the lesson?" : "Save the scene?", "It has changes that will otherwise be lost.",
        {{"Save", save}, {"Don't save", proceed}, {"Cancel", {}}});
}

void saveTo(Workspace& workspace, const Path& known, FileRequest request, void (Session::*write)(const Path&),
            const std::function<void()>& then) {
    request.use = [&workspace, write, then](const Path& file) {
        if (!workspace.attempt([&] { (workspace.session.*write)(file); })) return;
        workspace.settings.addRecent(file);
        workspace.notify(Severity::Info, "Saved " + toUtf8(file));
        if (then) then();
    };
    known.empty() ? chooseFile(workspace, std::move(request)) : request.use(known);
}

void writeLesson(Workspace& workspace, Naming naming, const std::function<void()>& then) {
    const Path& file = workspace.session.lessonFile();
    saveTo(workspace, naming == Naming::KeepName ? file : Path(),
           {"Save the lesson", FilePurpose::Save, extensionsFor(FileKind::Lesson), file.empty() ? "lesson.json" : file},
           &Session::saveLesson, then);
}

}  // namespace

void load(Workspace& workspace, Opened opened) {
    workspace.task = loadTask(std::move(opened), workspace.assets, [&workspace](Opened loaded) {
        if (!loaded.file.empty() && loaded.kind != FileKind::Texture) workspace.settings.addRecent(loaded.file);
        if (loaded.kind == FileKind::Model) workspace.anchor.reset();
        if (loaded.kind == FileKind::Shader) workspace.inspector = InspectorTab::Shader;
        std::erase_if(workspace.notices, [](const Notice& notice) { return notice.severity == Severity::Error; });
        workspace.session.open(std::move(loaded));
    });
}

void openPath(Workspace& workspace, const Path& file, int object) {
    workspace.attempt([&] {
        const Opened opened = openFile(file, workspace.scene(), object);
        const auto proceed = [&workspace, opened] { load(workspace, opened); };
        standsAlone(opened.kind) ? afterSaving(workspace, proceed) : proceed();
    });
}

void chooseAndOpen(Workspace& workspace) {
    std::vector<std::string> extensions;
    for (const FileKind kind : {FileKind::Scene, FileKind::Model, FileKind::Texture, FileKind::Shader}) {
        for (const std::string& extension : extensionsFor(kind)) extensions.push_back(extension);
    }
    chooseFile(workspace, {"Open", FilePurpose::Open, extensions, {}, [&workspace](const Path& file) {
                               openPath(workspace, file, workspace.object);
                           }});
}

void chooseFileFor(Workspace& workspace, const Address& address) {
    const std::string& path = address.parameter->path;
    const FileKind kind = path.ends_with(".file")      ? FileKind::Model
                          : path.ends_with(".texture") ? FileKind::Texture
                                                       : FileKind::Shader;
    const auto use = [&workspace, address, kind](const Path& file) {
        Opened opened{.kind = kind, .file = file, .scene = workspace.scene(), .object = address.indices.item};
        address.set(opened.scene, toUtf8(file));
        if (kind == FileKind::Model) opened.scene.objects[address.indices.item].fit = true;
        if (kind == FileKind::Shader) opened.scene.shading.code.clear();
        load(workspace, std::move(opened));
    };
    chooseFile(workspace,
               {fmt::format("Choose a {}", address.parameter->label), FilePurpose::Open, extensionsFor(kind), {}, use});
}

void newScene(Workspace& workspace) {
    afterSaving(workspace, [&workspace] { workspace.session.open({.scene = startupScene()}); });
}

void startLesson(Workspace& workspace, const Lesson& lesson) {
    afterSaving(workspace, [&workspace, lesson] { workspace.session.open(openLesson(lesson, {})); });
}

void closeLesson(Workspace& workspace) {
    afterSaving(workspace, [&workspace] { workspace.session.closeLesson(); });
}

void quit(Workspace& workspace) {
    afterSaving(workspace, [&workspace] { workspace.host.quit(); });
}

void saveScene(Workspace& workspace, Naming naming, const std::function<void()>& then) {
    const Path& file = workspace.session.file();
    saveTo(workspace, naming == Naming::KeepName ? file : Path(),
           {"Save the scene", FilePurpose::Save, extensionsFor(FileKind::Scene), file.empty() ? "scene.json" : file},
           &Session::saveScene, then);
}

void saveLesson(Workspace& workspace, Naming naming, const std::function<void()>& then) {
    if (!workspace.session.sceneUnsaved()) return writeLesson(workspace, naming, then);
    const auto write = [&workspace, naming, then] { writeLesson(workspace, naming, then); };
    const auto keep = [&workspace, write] {
        if (workspace.attempt([&] { workspace.session.keepChangesInStep(); })) write();
    };
    ask(workspace, "Keep the changes to this step?", "The picture is no longer as the step has it.",
        {{"Keep them", keep}, {"Leave them out", write}, {"Cancel", {}}});
}

void saveScreenshot(Workspace& workspace) {
    chooseFile(workspace,
               {"Save a screenshot", FilePurpose::Save, {".png"}, "screenshot.png", [&workspace](const Path& file) {
                    workspace.screenshotFile = file;
                }});
}

void exportHandout(Workspace& workspace) {
    const Lesson lesson = workspace.session.lesson().value();
    const auto start = [&workspace, lesson](const Path& file) {
        const auto sections = std::make_shared<std::string>();
        const auto addStep = [&workspace, lesson, sections](int step) {
            *sections += handoutSection(workspace.studio, lesson, step);
        };
        const auto write = [&workspace, lesson, sections, file] {
            writeFileAtomically(file, handoutPage(lesson, *sections));
            workspace.notify(Severity::Info, "Wrote " + toUtf8(file));
        };
        workspace.task = countedTask("Exporting the handout", static_cast<int>(lesson.steps.size()), addStep, write);
    };
    chooseFile(workspace, {"Export the handout",
                           FilePurpose::Save,
                           {".html"},
                           pathFromUtf8((lesson.name.empty() ? "lesson" : lesson.name) + ".html"),
                           start});
}

}  // namespace shadelab::ui
