#include "session/link.hpp"

#include "base/limits.hpp"
#include "base/text.hpp"
#include "lessons/lesson_file.hpp"
#include "scene/edits.hpp"
#include "scene/overrides.hpp"
#include "scene/scene_json.hpp"

#include <algorithm>

namespace shadelab {
namespace {

constexpr int kLinkVersion = 1;
constexpr std::string_view kPrefix = "state=";

const std::vector<std::string>& tabNames() {
    static const std::vector<std::string> names{"probe", "plots", "pixels", "shader"};
    return names;
}

std::string withoutFolder(const std::string& file) {
    return "./" + toUtf8(pathFromUtf8(file).filename());
}

/// A shader's file is text, so it travels as code.
Scene withShadersAsCode(const Lab& lab) {
    Scene scene = lab.scene();
    for (const LoadedView& view : lab.loaded().views) {
        if (!pathFromUtf8(view.custom.name).is_absolute()) continue;
        setForView(scene, view.view, addressOf("shading.code"), view.custom.text);
    }
    return scene;
}

Link readLink(const Json& json, const Path& folder) {
    expectVersion(json, kLinkVersion);
    expectObject("", json, {"version", "lesson", "step", "revealed", "set", "view", "tab", "plot", "stage", "probe"});
    Link link;
    Opened& opened = link.opened;
    if (json.contains("lesson")) {
        const Json& lesson = json["lesson"];
        opened = openLesson(
            lesson.is_string() ? builtInLesson(lesson.get<std::string>()) : parseLesson(compactJson(lesson), folder),
            {});
        opened.step =
            expectInteger("step", json.value("step", Json(1)), 1, static_cast<int>(opened.lesson->steps.size())) - 1;
        opened.answer = json.value("revealed", Json()) == true ? Answer::Revealed : Answer::Hidden;
        opened.scene = sceneOfStep(*opened.lesson, opened.step, opened.answer);
    }
    if (json.contains("set")) {
        opened.scene = {};
        applyOverrides(opened.scene, overridesFromJson("set", withAbsoluteFiles("", json["set"], folder)));
        validate(opened.scene);
    }
    link.view = expectInteger("view", json.value("view", Json(0)), 0, limits::kViews - 1);
    if (json.contains("tab"))
        link.inspection.tab = static_cast<InspectorTab>(expectName("tab", json["tab"], tabNames()));
    if (json.contains("plot")) link.inspection.plot = static_cast<Plot>(expectName("plot", json["plot"], plotNames()));
    if (json.contains("stage"))
        link.inspection.stage = expectInteger("stage", json["stage"], 0, lastStageOf(link.inspection.plot));
    if (json.contains("probe")) {
        expectObject("probe", json["probe"], {"object", "point"});
        link.inspection.anchor = {
            expectInteger("probe.object", json["probe"].value("object", Json()), 0, limits::kObjects),
            expectPoint("probe.point", json["probe"].value("point", Json()))};
    }
    return link;
}

}  // namespace

std::string formatLink(const Lab& lab) {
    const Session& session = lab.session;
    const Scene scene = withShadersAsCode(lab);
    Json json = {{"version", kLinkVersion}};
    if (const Lesson* lesson = session.lesson()) {
        const bool builtIn = std::ranges::count(builtInLessons(), *lesson) > 0;
        json["lesson"] = builtIn ? Json(lesson->name) : toJson(withoutNotes(*lesson), withoutFolder);
        json["step"] = session.stepIndex() + 1;
        if (session.answer() == Answer::Revealed) json["revealed"] = true;
    }
    // Against the defaults, which unlike a built-in lesson are the same in every release.
    if (session.lesson() == nullptr || scene != sceneOfStep(*session.lesson(), session.stepIndex(), session.answer())) {
        json["set"] = withRenamedFiles("", toJson(differences({}, scene)), withoutFolder);
    }
    const Inspection& inspection = lab.inspection;
    json["view"] = lab.viewIndex();
    if (inspection.tab) json["tab"] = tabNames()[static_cast<int>(*inspection.tab)];
    if (inspection.tab == InspectorTab::Plots) json["plot"] = plotNames()[static_cast<int>(inspection.plot)];
    if (inspection.building()) json["stage"] = inspection.stage.value_or(0);
    if (inspection.anchor)
        json["probe"] = {{"object", inspection.anchor->object}, {"point", toJson(inspection.anchor->point)}};

    std::string text = toBase64(compactJson(json));
    std::ranges::replace(text, '+', '-');
    std::ranges::replace(text, '/', '_');
    std::erase(text, '=');
    return std::string(kPrefix) + text;
}

std::vector<std::string> filesLeftOutOfLink(const Lab& lab) {
    std::vector<std::string> names;
    const Rename note = [&](const std::string& file) {
        addWarning(names, toUtf8(pathFromUtf8(file).filename()));
        return file;
    };
    withRenamedFiles("", toJson(lab.scene()), [&](const std::string& file) {
        const bool travels = std::ranges::count(extensionsOf(FileKind::Shader), extensionOf(pathFromUtf8(file))) > 0;
        return travels ? file : note(file);
    });
    if (const Lesson* lesson = lab.session.lesson()) toJson(*lesson, note);
    return names;
}

Link parseLink(std::string_view text, const Path& folder) {
    const auto bytes = text.starts_with(kPrefix) && text.size() < limits::kTextBytes
                           ? fromBase64(text.substr(kPrefix.size()))
                           : std::nullopt;
    if (!bytes || !isJson(*bytes)) fail("This link is damaged or cut short. Copy all of it, or ask for it again.");
    return atPlace("This link cannot be opened", [&] { return readLink(parseJson(*bytes), folder); });
}

void inspectAsLinked(Lab& lab, const Link& link) {
    lab.refresh(lab.loaded().size);
    lab.selection.chooseView(link.view);
    lab.inspection.tab = link.inspection.tab;
    lab.inspection.plot = link.inspection.plot;
    lab.inspection.stage = link.inspection.stage;
    lab.inspection.anchor = link.inspection.anchor;
}

}  // namespace shadelab
