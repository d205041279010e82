#include "exports/handout.hpp"

#include "base/json.hpp"
#include "base/limits.hpp"
#include "base/platform.hpp"
#include "base/resources.hpp"
#include "base/text.hpp"
#include "draw/html_writer.hpp"
#include "draw/svg_writer.hpp"
#include "exports/bundle.hpp"
#include "exports/slide.hpp"
#include "images/png.hpp"

#include <cstdlib>
#include <utility>

namespace shadelab {
namespace {

constexpr ivec2 kPictureSize{1100, 560};

/// In the page's own colour, whichever that is.
std::string htmlOf(std::string_view markup) {
    return toHtml(RichText(Style{}).markup(markup, Style{}.colors().text));
}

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

std::string picture(FigureRenderer& figures, const Lesson& lesson, int step, Answer answer) {
    const Opened opened{.scene = sceneOfStep(lesson, step, answer), .lesson = lesson, .step = step, .answer = answer};
    const Slide slide(figures, {opened}, {kPictureSize, Ground::Light, true});
    return fmt::format("<figure><div><img alt=\"{}\" src=\"{}\">{}</div>{}</figure>\n",
                       escapeXml(plainText(lesson.steps[step].title)), dataUrlOf(slide.picture),
                       toSvg(slide.overlay, slide.picture.size),
                       slide.panel.items().empty() ? "" : toSvg(slide.panel, slide.panelSize()));
}

}  // namespace

Handout::Handout(Lesson lesson, HandoutKind kind)
    : lesson_(withoutNotes(std::move(lesson))), script_(kind == HandoutKind::Live ? browserScript() : "") {}

void Handout::addStep(FigureRenderer& figures, int step) {
    const Step& shown = lesson_.steps[step];
    if (unanswered_.empty()) unanswered_ = picture(figures, lesson_, step, Answer::Hidden);
    std::string figure = unanswered_;
    if (const auto& question = shown.question) {
        figure += fmt::format("<p class=\"ask\">{}</p>\n<details><summary>Answer</summary>\n<p>{}</p>\n{}</details>\n",
                              htmlOf(question->ask), htmlOf(question->answer),
                              question->reveal.empty() ? "" : picture(figures, lesson_, step, Answer::Revealed));
    }
    unanswered_.clear();
    // What is inside a live figure shows where it cannot run, and in print.
    if (!script_.empty()) {
        figure = fmt::format("<shadelab-figure lesson=\"#lesson\" step=\"{}\" no-text>\n{}</shadelab-figure>\n",
                             step + 1, figure);
    }
    sections_ += fmt::format("<section>\n<h2>{}. {}</h2>\n<p>{}</p>\n{}</section>\n", step + 1, htmlOf(shown.title),
                             htmlOf(shown.text), figure);
}

std::string Handout::page() const {
    std::string scripts;
    if (!script_.empty()) {
        scripts = fmt::format("<script type=\"application/json\" id=\"lesson\">{}</script>\n<script>\n{}</script>\n",
                              replaced(compactJson(bundleOf(lesson_)), "<", "\\u003c"),
                              replaced(script_, "</script", "<\\/script"));
    }
    return fmt::format(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>{}</title>\n"
        "<style>\n{}</style>\n</head>\n<body>\n<main>\n<h1>{}</h1>\n<p "
        "class=\"summary\">{}</p>\n{}</main>\n{}</body>\n</html>\n",
        escapeXml(plainText(lesson_.title)), resource("assets/handout.css"), htmlOf(lesson_.title),
        htmlOf(lesson_.summary), sections_, scripts);
}

}  // namespace shadelab
