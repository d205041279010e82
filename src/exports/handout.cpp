#include "exports/handout.hpp"

#include "base/json.hpp"
#include "base/limits.hpp"
#include "base/platform.hpp"
#include "base/text.hpp"
#include "canvas2d/svg_writer.hpp"
#include "exports/bundle.hpp"
#include "exports/lesson_html.hpp"
#include "exports/page_text.hpp"
#include "exports/slide.hpp"
#include "homework/students_copy.hpp"
#include "images/png.hpp"
#include "render/browser_check.hpp"

#include <cstdlib>
#include <utility>

namespace shadelab {
namespace {

constexpr ivec2 kPictureSize{1100, 560};

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (std::size_t at = 0; (at = text.find(from)) != std::string_view::npos; text.remove_prefix(at + from.size())) {
        result.append(text.substr(0, at)).append(to);
    }
    return result.append(text);
}

std::string browserScript() {
    const char* given = std::getenv("SHADELAB_SCRIPT");
    if (given != nullptr) return readFile(pathFromUtf8(given), limits::kTextBytes);
    for (const char* place : {"../share/shadelab/site/shadelab.js", "../build-web/site/shadelab.js"}) {
        const Path file = platform::programFile().parent_path() / place;
        if (std::error_code ignored; std::filesystem::exists(file, ignored)) return readFile(file, limits::kTextBytes);
    }
    fail(
        "a live handout needs shadelab.js, which this build lacks. Run scripts/web in the source folder to make it, or "
        "set SHADELAB_SCRIPT to a copy from a shadelab package or site");
}

std::string figureOf(const Slide& slide) {
    const Opened& opened = slide.shown.opened;
    return fmt::format("<figure><div><img alt=\"{}\" src=\"{}\">{}</div>{}</figure>\n",
                       escapeXml(plainText(opened.lesson->steps[opened.step].title)), dataUrlOf(slide.picture),
                       toSvg(slide.overlay, slide.picture.size),
                       slide.panel.items().empty() ? "" : toSvg(slide.panel, slide.panelSize()));
}

/// On a renderer of its own, since the other may be half way through a trace.
bool codeRuns(const FigureRenderer& figures, const LoadedScene& loaded, const LoadedView& view) {
    const std::unique_ptr<Renderer> trial = figures.renderer.sibling();
    trial->draw({view.scene, loaded.size, {view}}, {.quality = Quality::Draft});
    return trial->shaderError().empty();
}

std::string starterOf(const LoadedView& view) {
    std::string html;
    for (const ShaderCode& code : view.hasOnlyShaders() ? view.ownShaders() : std::vector<ShaderCode>())
        html += fmt::format("<pre><code>{}</code></pre>\n", escapeXml(code.text));
    return html;
}

std::string standInName(int step) {
    return fmt::format("shadelab-picture-{}.png", step + 1);
}

}  // namespace

Handout::Handout(const Lesson& lesson, const Path& lessonFile, HandoutKind kind, Assets& assets)
    : whole_(lesson),
      lesson_(kind == HandoutKind::Assignment ? studentsCopyOf(lesson) : withoutNotes(lesson)),
      files_(filesOfLesson(lesson_, lessonFile, assets)) {
    if (kind == HandoutKind::Assignment && (lesson.isStudentsCopy() || markedStepsOf(lesson).empty()))
        fail(
            "this lesson has nothing to mark. Give a step an exercise, or a question with a number, choices, a place "
            "or a match");
    if (kind == HandoutKind::Still) return;
    script_ = browserScript();
    warnings_ = files_.warnings;
    warnings_.insert(warnings_.end(), files_.browserWarnings.begin(), files_.browserWarnings.end());
}

Completion Handout::makeFigure(FigureRenderer& figures, int step, Answer answer, std::string& html) {
    const auto warn = [&](std::string_view text) { addWarning(warnings_, fmt::format("step {}: {}", step + 1, text)); };
    Opened opened{.scene = sceneOfStep(whole_, step, answer), .lesson = lesson_, .step = step, .answer = answer};
    const LoadedScene loaded = figures.assets.load(opened.scene, {64, 64});
    loaded.requireWhole();
    std::span<const LoadedView> views = loaded.views;
    const bool exercise = lesson_.steps[step].exercise && views.size() > 1 && !views.back().ownShaders().empty();
    if (exercise && !codeRuns(figures, loaded, views.back())) {
        warn("its starter does not run as it is, so the picture shows only the reference");
        opened.scene.views = {opened.scene.views[views.front().view]};
        views = views.first(views.size() - 1);
    }
    return Slide::advance(figures, {opened}, {kPictureSize, Ground::Light, true}, [&](const Slide& slide) {
        for (const LoadedView& view : script_.empty() ? views.first(0) : views) {
            if (const std::string fault = faultInBrowser(view); !fault.empty()) warn(fault);
        }
        html = figureOf(slide) + (exercise && answer == Answer::Hidden ? starterOf(loaded.views.back()) : "");
    });
}

Completion Handout::makeStandIn(FigureRenderer& figures, int step) {
    Scene scene = layOut(sceneOfStep(whole_, step), {1, 1}).front().scene;
    scene.backgroundGlow = 0;
    const LoadedScene loaded = figures.assets.load(scene, standInSizeFor(scene));
    const Completion completion = figures.advance(loaded, Backdrop::Opaque, Quality::Final);
    if (completion.done) standIns_[step] = encodePng(figures.renderer.picture());
    return completion;
}

Completion Handout::addStep(FigureRenderer& figures, int step) {
    const bool forMarks = lesson_.isStudentsCopy();
    const PosedStep posed(lesson_, step, {}, figures.assets);
    const auto& question = posed.step.question;
    std::string revealed;
    Completion completion;
    if (forMarks && hasSecretView(whole_, step) && !standIns_.contains(step)) completion = makeStandIn(figures, step);
    if (completion.done && unanswered_.empty()) completion = makeFigure(figures, step, Answer::Hidden, unanswered_);
    if (completion.done && question && !forMarks && (!question->reveal.empty() || posed.step.asks<PlaceKey>()))
        completion = makeFigure(figures, step, Answer::Revealed, revealed);
    if (!completion.done) return completion;

    std::string figure = std::exchange(unanswered_, {});
    figure += questionHtml(posed, lesson_.keys, revealed);
    // What is inside a live figure shows where it cannot run, and in print.
    if (!script_.empty()) {
        figure = fmt::format("<shadelab-figure lesson=\"#lesson\" step=\"{}\" no-text>\n{}</shadelab-figure>\n",
                             step + 1, figure);
    }
    sections_ += sectionHtml(lesson_, step, posed, figure, 2);
    if (const std::string unknown = unknownCommandsNote(posed.step); !unknown.empty())
        addWarning(warnings_, fmt::format("step {}: {}", step + 1, unknown));
    // A question that has no answer must not wait to be found until the class has handed in.
    if (forMarks && posed.step.hasKey())
        atPlace(fmt::format("step {}", step + 1), [&] { PosedStep(whole_, step, {}, figures.assets).judge({}); });
    return completion;
}

std::string Handout::page() const {
    const std::string terms = glossaryHtml({&lesson_, 1});
    if (script_.empty()) return pageOf(lesson_, lesson_.summary, aimsHtml(lesson_) + sections_ + terms);
    Lesson shown = lesson_;
    for (const auto& [step, png] : standIns_) showImageInFirstView(shown, step, standInName(step));
    Json bundle = bundleOf(shown, files_);
    for (const auto& [step, png] : standIns_) bundle["files"]["./" + standInName(step)] = toBase64(png);
    const auto desk = [&](const char* printed) {
        return lesson_.isStudentsCopy()
                   ? fmt::format("<shadelab-figure lesson=\"#lesson\" hand-in>{}</shadelab-figure>\n", printed)
                   : "";
    };
    return pageOf(
        lesson_, lesson_.summary,
        aimsHtml(lesson_) + desk(R"(<p class="blank">Your name:</p><p class="blank">Your id:</p>)") + sections_ +
            desk("") + terms,
        fmt::format("<script type=\"application/json\" id=\"lesson\">{}</script>\n<script>\n{}</script>\n",
                    replaced(compactJson(bundle), "<", "\\u003c"), replaced(script_, "</script", "<\\/script")));
}

}  // namespace shadelab
