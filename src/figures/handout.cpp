#include "figures/handout.hpp"

#include "base/markup.hpp"
#include "base/resources.hpp"
#include "base/text.hpp"
#include "draw/svg_writer.hpp"
#include "images/png.hpp"

namespace shadelab {
namespace {

constexpr ivec2 kPictureSize{1100, 560};

std::string toHtml(std::string_view markup) {
    std::string html;
    for (const Span& span : parseMarkup(markup)) {
        std::string piece = escapeXml(span.text);
        if (span.script != Script::Normal) {
            piece = fmt::format("<{0}>{1}</{0}>", span.script == Script::Sub ? "sub" : "sup", piece);
        }
        html += span.bold ? fmt::format("<b>{}</b>", piece) : piece;
    }
    return html;
}

std::string picture(FigureRenderer& figures, const Lesson& lesson, int step, Answer answer) {
    const Image image = figures.figure(sceneOfStep(lesson, step, answer), {kPictureSize});
    return fmt::format("<img alt=\"{}\" src=\"data:image/png;base64,{}\">\n",
                       escapeXml(plainText(lesson.steps[step].title)), toBase64(encodePng(image)));
}

}  // namespace

std::string handoutSection(FigureRenderer& figures, const Lesson& lesson, int step) {
    const Step& shown = lesson.steps[step];
    std::string html = fmt::format("<section>\n<h2>{}. {}</h2>\n<p>{}</p>\n{}", step + 1, toHtml(shown.title),
                                   toHtml(shown.text), picture(figures, lesson, step, Answer::Hidden));
    if (const auto& question = shown.question) {
        html += fmt::format("<p class=\"ask\">{}</p>\n<details><summary>Answer</summary>\n<p>{}</p>\n{}</details>\n",
                            toHtml(question->ask), toHtml(question->answer),
                            question->reveal.empty() ? "" : picture(figures, lesson, step, Answer::Revealed));
    }
    return html + "</section>\n";
}

std::string handoutPage(const Lesson& lesson, std::string_view sections) {
    return fmt::format(
        "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>{}</title>\n"
        "<style>\n{}</style>\n</head>\n<body>\n<h1>{}</h1>\n<p class=\"summary\">{}</p>\n{}</body>\n</html>\n",
        escapeXml(plainText(lesson.title)), resource("assets/handout.css"), toHtml(lesson.title),
        toHtml(lesson.summary), sections);
}

}  // namespace shadelab
