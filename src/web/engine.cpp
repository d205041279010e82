#include "web/engine.hpp"

#include "base/destination.hpp"
#include "base/json.hpp"
#include "base/limits.hpp"
#include "base/resources.hpp"
#include "base/text.hpp"
#include "canvas2d/svg_writer.hpp"
#include "exports/bundle.hpp"
#include "exports/lesson_html.hpp"
#include "images/png.hpp"
#include "images/webp.hpp"
#include "lessons/lesson_file.hpp"
#include "scene/overrides.hpp"
#include "scene/scene_file.hpp"
#include "session/typed_code.hpp"

#include <algorithm>

namespace shadelab::web {
namespace {

template <typename Enum>
Enum named(const Json& request, const char* key, const std::vector<std::string>& names) {
    return static_cast<Enum>(expectName(key, request.at(key), names));
}

Grip gripOf(const Json& request) {
    return named<Grip>(request, "grip", {"plain", "pan", "zoom", "probe"});
}

/// The code typed into a figure of a scene belongs to that scene, in that place of that page.
WorkingCopy figureCopy(Store& store, const Opened& opened, const Json& request) {
    const std::string id = contentHash(request.value("address", "") + request.value("scene", ""));
    return WorkingCopy(store, WorkingCopy::Keeps::CodeOnly,
                       WorkingCopy::CodeSlot{{RecordKind::Code, id}, opened.scene});
}

Json paletteJson(ThemeName theme) {
    const Palette& colors = paletteOf(theme);
    return {{"panel", cssColor(colors.panel)},     {"raised", cssColor(colors.raised)},
            {"field", cssColor(colors.field)},     {"hover", cssColor(colors.hover)},
            {"line", cssColor(colors.line)},       {"text", cssColor(colors.text)},
            {"dim", cssColor(colors.dim)},         {"accent", cssColor(colors.accent)},
            {"info", cssColor(colors.good)},       {"link", cssColor(colors.of(Term::Specular))},
            {"warning", cssColor(colors.warning)}, {"error", cssColor(colors.error)}};
}

}  // namespace

vec2 pairAt(const Json& request, const char* key) {
    return {expectNumber(key, request.at(key).at(0), -1e6, 1e6), expectNumber(key, request.at(key).at(1), -1e6, 1e6)};
}

std::string Engine::answer(const std::string& request) {
    // clang-format off
    static const std::map<std::string, Handler> handlers{
        {"create", &Engine::create}, {"release", &Engine::release}, {"forgetContext", &Engine::forgetContext},
        {"frame", &Engine::frame}, {"describe", &Engine::describe}, {"picture", &Engine::picture},
        {"errands", &Engine::errands}, {"resume", &Engine::resume}, {"command", &Engine::command}, {"use", &Engine::use},
        {"point", &Engine::point}, {"key", &Engine::key}, {"notify", &Engine::notify}, {"set", &Engine::set},
        {"capture", &Engine::capture}, {"png", &Engine::png}, {"probe", &Engine::probe}, {"look", &Engine::look},
        {"open", &Engine::open}, {"supply", &Engine::supply}, {"keep", &Engine::keep},
        {"storageProblem", &Engine::storageProblem}, {"takeOver", &Engine::takeOver},
        {"lend", &Engine::lend}, {"takeBack", &Engine::takeBack}, {"doWithoutWorkers", &Engine::doWithoutWorkers},
        {"addSamples", &Engine::addSamples}, {"course", &Engine::course}, {"courseLesson", &Engine::courseLesson},
        {"dropSpareFiles", &Engine::dropSpareFiles}, {"clear", &Engine::clear}, {"roomForSums", &Engine::roomForSums}};
    // clang-format on
    try {
        const Json json = fromCompactJson(request);
        return compactJson({{"value", (this->*handlers.at(json.at("do").get<std::string>()))(json)}});
    } catch (const std::bad_alloc&) {
        return compactJson({{"error", "there is not enough memory for this"}});
    } catch (const std::exception& error) {
        // The user knows a file by its name alone.
        std::string message = page_.store.withoutFolders(error.what());
        if (const std::string prefix = toUtf8(inbox() / ""); message.starts_with(prefix))
            message.erase(0, prefix.size());
        return compactJson({{"error", message}});
    }
}

Stage& Engine::stageOf(const Json& request) const {
    return *stages_.at(request.at("stage").get<int>());
}

FigureRenderer& Engine::figures() {
    return page_.figures ? *page_.figures : page_.figures.emplace(page_.assets);
}

Opened Engine::requested(const Json& request) {
    Opened opened{.scene = startupScene()};
    if (request.contains("scene")) {
        opened.scene = parseScene(request["scene"].get<std::string>(), page_.store.nowhere());
    } else if (request.contains("lesson")) {
        opened = openLesson(builtInLesson(request["lesson"].get<std::string>()), {});
    } else if (request.contains("bundle")) {
        const auto& text = request["bundle"].get_ref<const std::string&>();
        const std::string hash = contentHash(text);
        if (!bundles_.contains(hash)) {
            const Json json = parseJson(text);
            const Path own = page_.store.folderOfFiles(hash);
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
    const LoadedScene loaded = page_.assets.load(opened.scene, {1, 1});
    loaded.requireWhole();
    // Only drawing shows whether custom code compiles. An exercise's starter need not.
    const auto isCustom = [](const LoadedView& view) { return !view.ownShaders().empty(); };
    const bool exercise = opened.lesson && opened.lesson->steps[opened.step].exercise;
    if (!exercise && std::ranges::any_of(loaded.views, isCustom))
        figures().draw(page_.assets.load(opened.scene, {64, 64}), Backdrop::Opaque, Quality::Preview);
    std::vector<Address> addresses;
    for (const Json& path : request.at("controls"))
        addresses.push_back(findControl(path.get<std::string>(), opened.scene));
    const auto role =
        named<controls::Role>(request, "role", {"window", "app", "figure", "figure without text", "desk"});
    if (role == controls::Role::Desk && !(opened.lesson && opened.lesson->isStudentsCopy()))
        fail("hand-in: only the students' copy of an assignment has anything to hand in");
    WorkingCopy work =
        role == controls::Role::Page ? WorkingCopy(page_.store) : figureCopy(page_.store, opened, request);
    stages_[++lastId_] = std::make_unique<Stage>(opened, page_, std::move(work), role, std::move(addresses));
    return lastId_;
}

Json Engine::release(const Json& request) {
    stageOf(request).release();
    return {};
}

Json Engine::forgetContext(const Json& /*request*/) {
    for (const auto& entry : stages_) entry.second->release();
    page_.figures.reset();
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
         named<controls::Room>(request, "room", {"both sides", "one side", "phone"}),
         pairAt(request, "inspectorRoom"),
         request.at("rowHeight").get<float>(),
         request.at("seconds").get<double>(),
         request.at("dragging") == true ? Activity::Dragging : Activity::Resting,
         request.contains("pointer") ? std::optional(pairAt(request, "pointer")) : std::nullopt,
         named<Medium>(request, "medium", {"screen", "paper"})});
}

Json Engine::describe(const Json& request) {
    return stageOf(request).describe();
}

Json Engine::picture(const Json& request) {
    const Image image = stageOf(request).drawPicture(request.at("version").get<std::string>());
    writeFileAtomically(page_.folder / "made",
                        {reinterpret_cast<const char*>(image.pixels.data()), 4 * image.pixels.size()});
    return {};
}

Json Engine::errands(const Json& request) {
    return stageOf(request).host.takeErrands();
}

Json Engine::resume(const Json& request) {
    Stage& stage = stageOf(request);
    stage.ui.refresh(stage.lab.loaded().size);
    stage.lab.notices.attempt(
        [&] { stage.host.resume(request.at("ticket").get<int>(), request.at("worked") == true); });
    return {};
}

/// What the browser starts, and no widget.
Json Engine::command(const Json& request) {
    enum class Command { TestDevice, StopPresenting, CloseNotes };
    Stage& stage = stageOf(request);
    switch (named<Command>(request, "name", {"testDevice", "stopPresenting", "closeNotes"})) {
        case Command::TestDevice: stage.ui.commands.testDevice(); break;
        case Command::StopPresenting: stage.ui.commands.setPresenting(false); break;
        case Command::CloseNotes: stage.host.setNotesOpen(false);
    }
    return {};
}

Json Engine::use(const Json& request) {
    stageOf(request).use(request.at("key").get<std::string>(), request.value("value", Json()));
    return {};
}

Json Engine::point(const Json& request) {
    enum class Phase { Hover, Press, Move, Release, Cancel, Scroll };
    Gestures& gestures = stageOf(request).ui.gestures;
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
    return stageOf(request).press(
        {request.at("key").get<std::string>(), request.value("control", false), request.value("shift", false)});
}

Json Engine::notify(const Json& request) {
    stageOf(request).lab.notices.post(named<Severity>(request, "severity", {"info", "warning", "error"}),
                                      request.at("text").get<std::string>());
    return {};
}

Json Engine::set(const Json& request) {
    Session& session = stageOf(request).lab.session;
    atPlace("--set", [&] {
        const Override change = parseOverride(request.at("assignment").get<std::string>(), page_.store.nowhere());
        const std::vector<std::string> codes = codesIn(session.scene());
        session.work()->keep(session);
        session.edit([&](Scene& scene) { applyOverride(scene, change); });
        if (codesIn(session.scene()) != codes) session.receiveCode();
    });
    return {};
}

/// Notes what is on show now, since its picture may take many turns to trace.
Json Engine::capture(const Json& request) {
    const SlideOptions options{pairAt(request, "size")};
    checkPictureSize(options.size);
    captures_.emplace(++lastId_, std::pair(Subject::of(stageOf(request).lab), options));
    return lastId_;
}

Json Engine::png(const Json& request) {
    auto captured = captures_.extract(request.at("capture").get<int>());
    const Subject& subject = captured.mapped().first;
    const SlideOptions& options = captured.mapped().second;
    Completion completion{false, 0};
    unlessImagePending([&] {
        completion = Slide::advance(figures(), subject, options, [&](const Slide& slide) {
            writeFileAtomically(
                page_.folder / "made",
                encodePng(slide.toImage(), controls::formatWithBareNames(subject.opened.scene, page_.store)));
        });
    });
    if (!completion.done) captures_.insert(std::move(captured));
    return completion.done;
}

Json Engine::probe(const Json& request) {
    return fromCompactJson(figures().explain(stageOf(request).lab.scene(), pairAt(request, "size"),
                                             pairAt(request, "pixel"), ReportFormat::AsJson));
}

Json Engine::course(const Json& /*request*/) {
    std::vector<int> numbers;
    for (const CoursePart& part : courseParts())
        numbers.insert(numbers.end(), part.numbers.begin(), part.numbers.end());
    return {{"style", resource("assets/handout.css")},
            {"start", courseStartHtml()},
            {"end", glossaryHtml(builtInLessons())},
            {"lessons", numbers}};
}

Json Engine::courseLesson(const Json& request) {
    return courseLessonHtml(request.at("number").get<int>(), page_.assets);
}

/// Tells of the page, and gives it the colours and the fonts of the drawings.
Json Engine::look(const Json& request) {
    page_.site = request.at("site").get<std::string>();
    page_.browser = request.at("browser").get<std::string>();
    createFolder(page_.folder);
    for (const char* font : {"regular", "bold", "symbols"}) {
        writeFileAtomically(page_.folder / font, resource(fmt::format("fonts/{}", font)));
    }
    return {{"dark", paletteJson(ThemeName::Dark)}, {"light", paletteJson(ThemeName::Light)}};
}

}  // namespace shadelab::web
