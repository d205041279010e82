#include "web/engine.hpp"

#include "base/json.hpp"
#include "base/limits.hpp"
#include "base/resources.hpp"
#include "base/text.hpp"
#include "draw/svg_writer.hpp"
#include "exports/bundle.hpp"
#include "exports/slide.hpp"
#include "lessons/lesson_file.hpp"
#include "scene/overrides.hpp"
#include "scene/scene_file.hpp"
#include "session/link.hpp"
#include "session/own_reflection.hpp"

#include <algorithm>

namespace shadelab::web {
namespace {

constexpr const char* kMadeFile = ".made";

template <typename Enum>
Enum named(const Json& request, const char* key, const std::vector<std::string>& names) {
    return static_cast<Enum>(expectName(key, request.at(key), names));
}

vec2 pairAt(const Json& request, const char* key) {
    return {expectNumber(key, request.at(key).at(0), -1e6, 1e6), expectNumber(key, request.at(key).at(1), -1e6, 1e6)};
}

Grip gripOf(const Json& request) {
    return named<Grip>(request, "grip", {"plain", "pan", "zoom", "probe"});
}

Json paletteJson(ThemeName theme) {
    const Palette& colors = paletteOf(theme);
    return {
        {"panel", cssColor(colors.panel)},     {"raised", cssColor(colors.raised)}, {"field", cssColor(colors.field)},
        {"hover", cssColor(colors.hover)},     {"line", cssColor(colors.line)},     {"text", cssColor(colors.text)},
        {"dim", cssColor(colors.dim)},         {"accent", cssColor(colors.accent)}, {"info", cssColor(colors.good)},
        {"warning", cssColor(colors.warning)}, {"error", cssColor(colors.error)}};
}

}  // namespace

std::string Engine::answer(const std::string& request) {
    static const std::map<std::string, Handler> handlers{{"create", &Engine::create},
                                                         {"release", &Engine::release},
                                                         {"forgetContext", &Engine::forgetContext},
                                                         {"frame", &Engine::frame},
                                                         {"use", &Engine::use},
                                                         {"point", &Engine::point},
                                                         {"key", &Engine::key},
                                                         {"notify", &Engine::notify},
                                                         {"set", &Engine::set},
                                                         {"open", &Engine::open},
                                                         {"link", &Engine::link},
                                                         {"save", &Engine::save},
                                                         {"saveCode", &Engine::saveCode},
                                                         {"png", &Engine::png},
                                                         {"probe", &Engine::probe},
                                                         {"lessons", &Engine::lessons},
                                                         {"thumbnail", &Engine::thumbnail},
                                                         {"look", &Engine::look}};
    try {
        const Json json = fromCompactJson(request);
        return compactJson({{"value", (this->*handlers.at(json.at("do").get<std::string>()))(json)}});
    } catch (const std::bad_alloc&) {
        return compactJson({{"error", "there is not enough memory for this"}});
    } catch (const std::exception& error) {
        return compactJson({{"error", error.what()}});
    }
}

Stage& Engine::stageOf(const Json& request) const {
    return *stages_.at(request.at("stage").get<int>());
}

FigureRenderer& Engine::figures() {
    return figures_ ? *figures_ : figures_.emplace(assets_);
}

Opened Engine::requested(const Json& request) {
    Opened opened{.scene = startupScene()};
    if (request.contains("scene")) {
        opened.scene = parseScene(request["scene"].get<std::string>(), folder_);
    } else if (request.contains("lesson")) {
        opened = openLesson(builtInLesson(request["lesson"].get<std::string>()), {});
    } else if (request.contains("bundle")) {
        const auto& text = request["bundle"].get_ref<const std::string&>();
        const std::size_t hash = std::hash<std::string>()(text);
        if (!bundles_.contains(hash)) {
            const Json json = parseJson(text);
            const Path own = folder_ / fmt::format(".lesson{}", bundles_.size());
            bundles_.emplace(hash, json.contains("steps") ? parseLesson(text, own) : unpackBundle(json, own));
        }
        opened = openLesson(bundles_.at(hash), {});
    }
    const std::string step = request.value("step", "1");
    const auto number = parseNumber(trim(step));
    if (!number || *number != std::floor(*number) || std::abs(*number) > 1e9)
        fail("step: expected a whole number, found \"{}\"", step);
    startAtStep(opened, static_cast<int>(*number), Answer::Hidden);
    return opened;
}

Json Engine::create(const Json& request) {
    const Opened opened = requested(request);
    const LoadedScene loaded = assets_.load(opened.scene, {1, 1});
    loaded.requireWhole();
    // Only drawing shows whether custom code compiles.
    const auto isCustom = [](const LoadedView& view) { return !view.custom.name.empty(); };
    if (std::ranges::any_of(loaded.views, isCustom))
        figures().draw(assets_.load(opened.scene, {64, 64}), Backdrop::Opaque, Quality::Preview);
    std::vector<Address> controls;
    for (const Json& path : request.at("controls"))
        controls.push_back(findControl(path.get<std::string>(), opened.scene));
    const auto role = named<Role>(request, "role", {"app", "figure", "figure without text"});
    stages_[++lastStage_] = std::make_unique<Stage>(opened, assets_, role, std::move(controls));
    return lastStage_;
}

Json Engine::release(const Json& request) {
    stageOf(request).release();
    return {};
}

Json Engine::forgetContext(const Json& /*request*/) {
    for (const auto& entry : stages_) entry.second->release();
    figures_.reset();
    return {};
}

Json Engine::frame(const Json& request) {
    const auto theme = named<ThemeName>(request, "theme", {"dark", "light"});
    const auto scale = request.at("scale").get<float>();
    return stageOf(request).frame(
        {pairAt(request, "size"),
         request.at("canvasHeight").get<int>(),
         {theme, request.at("pictureScale").get<float>()},
         {theme, scale},
         pairAt(request, "inspectorRoom"),
         request.at("seconds").get<double>(),
         request.at("dragging") == true ? Activity::Dragging : Activity::Resting,
         request.contains("pointer") ? std::optional(pairAt(request, "pointer")) : std::nullopt},
        figures());
}

Json Engine::use(const Json& request) {
    stageOf(request).use(request.at("key").get<std::string>(), request.value("value", Json()), figures());
    return {};
}

Json Engine::point(const Json& request) {
    enum class Phase { Hover, Press, Move, Release, Cancel, Scroll };
    Gestures& gestures = stageOf(request).gestures;
    const vec2 place = pairAt(request, "at");
    gestures.reach = request.value("touch", false) ? 1.8F : 1;
    switch (named<Phase>(request, "phase", {"hover", "press", "move", "release", "cancel", "scroll"})) {
        case Phase::Hover: gestures.hover(place); break;
        case Phase::Press: gestures.press(place, gripOf(request)); break;
        case Phase::Move: gestures.move(place); break;
        case Phase::Release: gestures.release(); break;
        case Phase::Cancel: gestures.cancel(); break;
        case Phase::Scroll: gestures.scroll(place, gripOf(request));
    }
    constexpr std::array kCursors{"", "pointer", "ew-resize"};
    const Gestures::Hint hint = gestures.hintAt(place);
    return {{"cursor", kCursors[static_cast<int>(hint.cursor)]}, {"help", hint.help}};
}

Json Engine::key(const Json& request) {
    enum class Key { Arrow, Probe, Close, Undo, Redo, Next, Back };
    Stage& stage = stageOf(request);
    Lab& lab = stage.lab;
    switch (named<Key>(request, "key", {"arrow", "probe", "close", "undo", "redo", "next", "back"})) {
        case Key::Arrow: stage.gestures.nudge(pairAt(request, "direction"), gripOf(request)); break;
        case Key::Probe: lab.probeCenter(); break;
        case Key::Close: lab.inspection.close(); break;
        case Key::Undo: lab.session.undo(); break;
        case Key::Redo: lab.session.redo(); break;
        case Key::Next: lab.next(); break;
        case Key::Back: lab.back();
    }
    return {};
}

Json Engine::notify(const Json& request) {
    stageOf(request).lab.notices.post(named<Severity>(request, "severity", {"info", "warning", "error"}),
                                      request.at("text").get<std::string>());
    return {};
}

Json Engine::set(const Json& request) {
    Session& session = stageOf(request).lab.session;
    atPlace("--set", [&] {
        const Override change = parseOverride(request.at("assignment").get<std::string>(), folder_);
        session.edit([&](Scene& scene) { applyOverride(scene, change); });
    });
    return {};
}

/// False, with nothing changed, if work would be lost that the user has not agreed to lose.
Json Engine::open(const Json& request) {
    Lab& lab = stageOf(request).lab;
    lab.refresh(lab.loaded().size);
    std::optional<Link> link;
    Opened opened;
    if (request.contains("link")) {
        opened = link.emplace(parseLink(request["link"].get<std::string>(), folder_)).opened;
        takeAttempts(opened, request.value("attempts", Json::array()));
    } else if (request.contains("files")) {
        std::vector<Path> files;
        for (const Json& name : request["files"]) files.push_back(folder_ / pathFromUtf8(name.get<std::string>()));
        const std::size_t lacking = lab.loaded().missing().size() + lab.loaded().warnings().size();
        assets_.forgetChangedFiles();
        lab.refresh(lab.loaded().size);
        // Files that the scene was waiting for just take their places.
        if (lab.loaded().missing().size() + lab.loaded().warnings().size() < lacking) return true;
        const auto pointedAt = request.contains("at") ? lab.objectAt(pairAt(request, "at")) : std::nullopt;
        opened =
            openFile(mainFileOf(files), lab.scene(), pointedAt.value_or(lab.selection.object(lab.scene()).value_or(0)));
    } else {
        opened = requested(request);
    }
    if (standsAlone(opened.kind) && lab.session.unsaved() && !request.value("discard", false)) return false;

    Assets loaded;
    Progress unwatched;
    loadFiles(opened, loaded, unwatched);
    assets_.adopt(std::move(loaded));
    request.value("unsaved", false) ? lab.session.restore(opened, false) : lab.open(opened);
    if (link) inspectAsLinked(lab, *link);
    return true;
}

Json Engine::link(const Json& request) {
    Lab& lab = stageOf(request).lab;
    lab.refresh(lab.loaded().size);
    return {{"link", formatLink(lab)},
            {"leftOut", filesLeftOutOfLink(lab)},
            {"unsaved", lab.session.unsaved()},
            {"attempts", lab.session.attempts()}};
}

Json Engine::save(const Json& request) {
    stageOf(request).lab.session.saveScene(folder_ / "scene.json");
    return "scene.json";
}

Json Engine::saveCode(const Json& request) {
    const LoadedView* view = ownReflectionView(stageOf(request).lab);
    if (view == nullptr) fail("There is no function of your own yet. Write one in the inspector's Shader tab.");
    writeFileAtomically(folder_ / kMadeFile, view->custom.text);
    stageOf(request).lab.session.countAsSaved(view->custom.text);
    return kMadeFile;
}

Json Engine::png(const Json& request) {
    const SlideOptions options{.size = pairAt(request, "size"), .annotated = request.value("annotated", false)};
    try {
        figures().inTurns(
            [&] { Slide(figures(), Subject::of(stageOf(request).lab), options).save(folder_ / kMadeFile); });
    } catch (const Unfinished& unfinished) {
        return unfinished.fraction;
    }
    return kMadeFile;
}

Json Engine::probe(const Json& request) {
    return fromCompactJson(figures().explain(stageOf(request).lab.scene(), pairAt(request, "size"),
                                             pairAt(request, "pixel"), ReportFormat::AsJson));
}

Json Engine::lessons(const Json& /*request*/) {
    Json list = Json::array();
    for (const CoursePart& part : kCourse) {
        for (const Lesson& lesson : builtInLessons().subspan(part.first, part.count)) {
            list.push_back({{"name", lesson.name},
                            {"title", plainText(lesson.title)},
                            {"summary", plainText(lesson.summary)},
                            {"part", part.title}});
        }
    }
    return list;
}

Json Engine::thumbnail(const Json& request) {
    const Lesson lesson = builtInLesson(request.at("lesson").get<std::string>());
    figures().draw(assets_.load(sceneOfStep(lesson, lesson.coverStep), pairAt(request, "size")), Backdrop::Opaque,
                   Quality::Preview);
    figures().renderer.present({0, 0}, request.at("canvasHeight").get<int>());
    return {};
}

/// The colours and the fonts of the drawings, for the page around them.
Json Engine::look(const Json& /*request*/) {
    for (const char* font : {"regular", "bold", "symbols"}) {
        writeFileAtomically(folder_ / fmt::format(".{}", font), resource(fmt::format("fonts/{}", font)));
    }
    return {{"dark", paletteJson(ThemeName::Dark)}, {"light", paletteJson(ThemeName::Light)}};
}

}  // namespace shadelab::web
