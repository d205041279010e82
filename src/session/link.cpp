#include "session/link.hpp"

#include "base/limits.hpp"
#include "base/text.hpp"
#include "lessons/lesson_file.hpp"
#include "scene/edits.hpp"
#include "scene/overrides.hpp"
#include "scene/scene_json.hpp"
#include "session/lesson_progress.hpp"

#include <algorithm>

namespace shadelab {
namespace {

constexpr int kLinkVersion = 1;
constexpr std::string_view kPrefix = "state=";
constexpr std::string_view kShortPrefix = "lesson=";

const std::vector<std::string>& tabNames() {
    static const std::vector<std::string> names{"probe", "plots", "pixels", "shader"};
    return names;
}

/// A shader's file is text, so a link carries it. But a lesson may name any file at all as its shader.
bool travelsAsCode(const LoadedView& view) {
    return std::ranges::any_of(view.ownShaders(), &ShaderCode::isFile) && view.hasOnlyShaders();
}

Scene withShadersAsCode(const Lab& lab) {
    Scene scene = lab.scene();
    for (const LoadedView& view : lab.loaded().views) {
        if (travelsAsCode(view)) setForView(scene, view.view, addressOf("shading.code"), view.ownCode());
    }
    return scene;
}

/// "lesson=NAME", perhaps with "&step=N".
Link readShortLink(std::string_view text) {
    const std::vector<std::string_view> parts = split(text.substr(kShortPrefix.size()), '&');
    Link link{openLesson(builtInLesson(std::string(parts.front())), {})};
    for (const std::string_view part : std::span(parts).subspan(1)) {
        const auto step = part.starts_with("step=") ? parseNumber(part.substr(part.find('=') + 1)) : std::nullopt;
        if (!step) fail(R"(expected "step=" and a number, found "{}")", part);
        startAtStep(link.opened, expectInteger("step", *step, 1, static_cast<int>(link.opened.lesson->steps.size())),
                    Answer::Hidden);
    }
    return link;
}

}  // namespace

Rename withoutFolders() {
    return [given = std::make_shared<std::map<std::string, std::vector<std::string>>>()](const std::string& file) {
        const std::string name = toUtf8(pathFromUtf8(file).filename());
        std::vector<std::string>& namesakes = (*given)[name];
        addWarning(namesakes, file);
        const auto number = std::ranges::find(namesakes, file) - namesakes.begin() + 1;
        return number == 1 ? "./" + name : fmt::format("./{}/{}", number, name);
    };
}

Link readLink(const Json& json, const Path& folder) {
    expectVersion(json, kLinkVersion);
    expectObject("", json,
                 {"version", "lesson", "step", "revealed", "seed", "set", "view", "light", "object", "tab", "plot",
                  "stage", "probe"});
    Link link;
    Opened& opened = link.opened;
    if (json.contains("lesson")) {
        const Json& lesson = json["lesson"];
        opened = openLesson(
            lesson.is_string() ? builtInLesson(lesson.get<std::string>()) : parseLesson(compactJson(lesson), folder),
            {});
        const auto steps = static_cast<int>(opened.lesson->steps.size());
        startAtStep(opened, expectInteger("step", json.value("step", Json(1)), 1, steps),
                    json.value("revealed", Json()) == true ? Answer::Revealed : Answer::Hidden,
                    expectText("seed", json.value("seed", Json(""))));
    }
    if (json.contains("set")) {
        opened.scene = {};
        applyOverrides(opened.scene, overridesFromJson("set", withAbsoluteFiles("", json["set"], folder)));
        validate(opened.scene);
    }
    Link::Looking& looking = link.looking.emplace(Link::Looking{});
    looking.view = expectInteger("view", json.value("view", Json(0)), 0, limits::kViews - 1);
    looking.light = expectInteger("light", json.value("light", Json(0)), 0, limits::kLights - 1);
    looking.object = expectInteger("object", json.value("object", Json(0)), 0, limits::kObjects - 1);
    Inspection& inspection = looking.inspection;
    if (json.contains("tab")) inspection.tab = static_cast<InspectorTab>(expectName("tab", json["tab"], tabNames()));
    if (json.contains("plot")) inspection.plot = static_cast<Plot>(expectName("plot", json["plot"], plotNames()));
    if (json.contains("stage"))
        inspection.stage = expectInteger("stage", json["stage"], 0, lastStageOf(inspection.plot));
    if (json.contains("probe")) {
        expectObject("probe", json["probe"], {"object", "point"});
        inspection.anchor = {expectInteger("probe.object", json["probe"].value("object", Json()), 0, limits::kObjects),
                             expectPoint("probe.point", json["probe"].value("point", Json()))};
    }
    return link;
}

Json documentJson(const Opened& opened, const Rename& rename) {
    Json json = {{"version", kLinkVersion}};
    if (opened.lesson) {
        json["lesson"] = isBuiltIn(*opened.lesson) ? Json(opened.lesson->name) : toJson(*opened.lesson, rename);
        json["step"] = opened.step + 1;
        if (opened.answer == Answer::Revealed) json["revealed"] = true;
        if (!opened.seed.empty()) json["seed"] = opened.seed;
    }
    // Against the defaults, which unlike a built-in lesson are the same in every release.
    if (!opened.lesson || opened.scene != sceneOfStep(*opened.lesson, opened.step, opened.answer, opened.seed))
        json["set"] = withRenamedFiles("", toJson(differences({}, opened.scene)), rename);
    return json;
}

Json lookingJson(const Lab& lab) {
    const Inspection& inspection = lab.inspection;
    Json json = {{"view", lab.viewIndex()}};
    if (const int light = lab.selection.light(lab.scene()).value_or(0); light > 0) json["light"] = light;
    if (const int object = lab.selection.object(lab.scene()).value_or(0); object > 0) json["object"] = object;
    const auto tab = inspection.tab ? inspection.tab : inspection.foldedTab;
    if (tab) json["tab"] = tabNames()[static_cast<int>(*tab)];
    if (tab == InspectorTab::Plots) json["plot"] = plotNames()[static_cast<int>(inspection.plot)];
    if (inspection.building()) json["stage"] = inspection.stage.value_or(0);
    if (inspection.anchor)
        json["probe"] = {{"object", inspection.anchor->object}, {"point", toJson(inspection.anchor->point)}};
    return json;
}

std::string formatLink(const Lab& lab) {
    Opened shown = lab.session.asOpened();
    shown.scene = withShadersAsCode(lab);
    if (shown.lesson && !isBuiltIn(*shown.lesson)) shown.lesson = withoutNotes(*shown.lesson);
    Json json = documentJson(shown, withoutFolders());
    json.update(lookingJson(lab));

    std::string text = toBase64(compactJson(json));
    std::ranges::replace(text, '+', '-');
    std::ranges::replace(text, '/', '_');
    std::erase(text, '=');
    return std::string(kPrefix) + text;
}

std::string shortLinkTo(const Session& session) {
    const Lesson* lesson = session.lesson();
    if (lesson == nullptr || !isBuiltIn(*lesson)) return {};
    return fmt::format("{}{}&step={}", kShortPrefix, lesson->name, session.stepIndex() + 1);
}

std::vector<std::string> filesCarriedByLink(const Lab& lab) {
    std::vector<std::string> files;
    for (const LoadedView& view : lab.loaded().views) {
        for (const ShaderCode& code : view.ownShaders()) {
            if (code.isFile() && travelsAsCode(view)) addWarning(files, code.name);
        }
    }
    return files;
}

std::vector<std::string> filesLeftOutOfLink(const Lab& lab) {
    const Opened shown = lab.session.asOpened();
    std::set<Path> files = filesOf(shown, lab.assets());
    for (const std::string& name : filesNamedBy(shown)) files.insert(pathFromUtf8(name));
    for (const std::string& name : filesCarriedByLink(lab)) files.erase(pathFromUtf8(name));
    std::vector<std::string> names;
    for (const Path& file : files) addWarning(names, toUtf8(file.filename()));
    return names;
}

Link parseLink(std::string_view text, const Path& folder) {
    constexpr std::string_view kRefusal = "This link cannot be opened";
    if (text.starts_with(kShortPrefix)) return atPlace(kRefusal, [&] { return readShortLink(text); });
    const auto bytes = text.starts_with(kPrefix) && text.size() < limits::kTextBytes
                           ? fromBase64(text.substr(kPrefix.size()))
                           : std::nullopt;
    if (!bytes || !isJson(*bytes)) fail("This link is damaged or cut short. Copy all of it, or ask for it again.");
    return atPlace(kRefusal, [&] { return readLink(parseJson(*bytes), folder); });
}

void inspectAsLinked(Lab& lab, const Link& link) {
    lab.refresh(lab.loaded().size);
    if (!link.looking) return;
    const auto& [inspection, view, light, object] = *link.looking;
    lab.selection.chooseView(view);
    lab.selection.chooseLight(light);
    lab.selection.chooseObject(object);
    lab.inspection.tab = inspection.tab;
    lab.inspection.plot = inspection.plot;
    lab.inspection.stage = inspection.stage;
    lab.inspection.anchor = inspection.anchor;
}

}  // namespace shadelab
