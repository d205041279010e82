#include "exports/lesson_html.hpp"

#include "base/markup.hpp"
#include "exports/page_text.hpp"
#include "homework/gradebook.hpp"
#include "lessons/glossary.hpp"
#include "lessons/lesson_file.hpp"
#include "session/lesson_progress.hpp"

namespace shadelab {
namespace {

std::string answerSpaceOf(const Step& step) {
    if (step.asks<NumberKey>()) return "<p class=\"blank\">Your answer:</p>\n";
    if (step.asks<PlaceKey>()) return "<p>Mark the place in the picture.</p>\n";
    std::string html;
    if (const auto* choices = step.key<ChoiceKey>()) {
        for (const ChoiceKey::Option& option : choices->options)
            html += fmt::format("<li>{}</li>\n", htmlOf(option.text));
        return fmt::format("<ol type=\"A\">\n{}</ol>\n", html);
    }
    for (const std::string& path : step.asks<MatchKey>() ? step.controls : std::vector<std::string>())
        html += fmt::format("<p class=\"blank\">{}:</p>\n", htmlOf(addressOf(path).parameter->label));
    return html;
}

/// Where values are drawn it goes with the question, so that a live figure can show it with the student's own.
std::string textHtml(const Step& step) {
    return fmt::format("<p>{}</p>\n", htmlOf(step.text));
}

std::vector<const GlossaryEntry*> linkedTermsOf(const Step& step) {
    return step.reading.empty() ? std::vector<const GlossaryEntry*>() : termsIn(step);
}

std::string anchorOf(const GlossaryEntry& entry) {
    return "term-" + fileStemFor(entry.term);
}

}  // namespace

std::string readingHtml(std::string_view reading) {
    std::string html;
    for (const std::string& paragraph : paragraphsOf(reading)) html += fmt::format("<p>{}</p>\n", htmlOf(paragraph));
    return html;
}

std::string aimsHtml(const Lesson& lesson) {
    std::string html;
    if (!lesson.needs.empty()) html += fmt::format("<p class=\"aims\"><b>You need:</b> {}</p>\n", htmlOf(lesson.needs));
    if (!lesson.goal.empty())
        html += fmt::format("<p class=\"aims\"><b>After it you can:</b> {}</p>\n", htmlOf(lesson.goal));
    return html;
}

std::string questionHtml(const PosedStep& posed, Keys keys, std::string_view revealedFigure) {
    if (!posed.step.question) return {};
    std::string asked = fmt::format("{}<p class=\"ask\">{}</p>\n{}", posed.step.varies() ? textHtml(posed.step) : "",
                                    htmlOf(posed.step.question->ask), answerSpaceOf(posed.step));
    if (keys == Keys::Withheld) return asked;
    return fmt::format("{}<details class=\"answer\"><summary>Answer</summary>\n<p>{}</p>\n{}</details>\n", asked,
                       htmlOf(posed.answered(posed.judge({})).question.value_or(Question{}).answer), revealedFigure);
}

std::string sectionHtml(const Lesson& lesson, int step, const PosedStep& posed, std::string_view figure,
                        int headingLevel) {
    const Step& words = posed.step;
    const bool marked = lesson.isStudentsCopy() && (words.exercise || words.hasKey());
    const std::string points = marked ? fmt::format(" <span class=\"points\">{} point{}</span>",
                                                    textOfPoints(words.points), words.points == 1 ? "" : "s")
                                      : "";
    std::vector<std::string> links;
    for (const GlossaryEntry* entry : linkedTermsOf(words))
        links.push_back(fmt::format(R"(<a href="#{}">{}</a>)", anchorOf(*entry), htmlOf(entry->term)));
    std::string reading =
        words.reading.empty() ? "" : fmt::format("<div class=\"reading\">\n{}</div>\n", readingHtml(words.reading));
    if (!links.empty()) reading += fmt::format("<p class=\"terms\">{}</p>\n", join(links, " · "));
    if (words.question && !reading.empty())
        reading = fmt::format("<details class=\"why\"><summary>Read why</summary>\n{}</details>\n", reading);
    return fmt::format("<section>\n<h{0}>{1}. {2}{3}</h{0}>\n{4}{5}{6}</section>\n", headingLevel, step + 1,
                       htmlOf(words.title), points, words.varies() ? "" : textHtml(words), figure, reading);
}

std::string glossaryHtml(std::span<const Lesson> lessons) {
    std::set<const GlossaryEntry*> used;
    for (const Lesson& lesson : lessons) {
        for (const Step& step : lesson.steps) {
            for (const GlossaryEntry* entry : linkedTermsOf(step)) used.insert(entry);
        }
    }
    std::string html;
    for (const GlossaryEntry* entry : used) {
        html += fmt::format(
            "<dt id=\"{}\">{}</dt><dd>{}{}</dd>\n", anchorOf(*entry), htmlOf(entry->term), htmlOf(entry->means),
            entry->elsewhere.empty() ? "" : fmt::format("<br><small>Elsewhere: {}</small>", htmlOf(entry->elsewhere)));
    }
    return html.empty()
               ? ""
               : fmt::format("<aside id=\"glossary\" lang=\"en\">\n<h2>Glossary</h2>\n<dl>\n{}</dl>\n</aside>\n", html);
}

std::string courseStartHtml() {
    std::string contents;
    for (const CoursePart& part : courseParts()) {
        contents += fmt::format("<h2>{}</h2>\n<ul>\n", part.title);
        for (const int number : part.numbers) {
            const Lesson& lesson = builtInLessons()[number - 1];
            contents += fmt::format("<li><a href=\"#{}\">{}</a>. {}</li>\n", lesson.name, htmlOf(lesson.title),
                                    htmlOf(lesson.summary));
        }
        contents += "</ul>\n";
    }
    return fmt::format(
        "<h1>Lighting and shading</h1>\n<p class=\"summary\">A course to read from top to bottom. Every figure is "
        "live: drag it, click it "
        "and move its sliders. There is also a <a href=\"#glossary\">glossary</a>, and <a href=\"index.html\">the "
        "whole "
        "laboratory</a>.</p>\n<nav aria-label=\"Contents\">\n{}</nav>\n",
        contents);
}

std::string courseLessonHtml(int number, Assets& assets) {
    const Lesson lesson = builtInLesson(std::to_string(number));
    std::string sections;
    for (int step = 0; step < std::ssize(lesson.steps); ++step) {
        const PosedStep posed(lesson, step, {}, assets);
        const std::string figure = fmt::format(
            R"(<shadelab-figure lesson="{}" step="{}" no-text loading="lazy"><div class="unstarted">)"
            R"(<p class="summary">[To have this figure on paper, use the page’s Print buttons.]</p>{}</div>)"
            "</shadelab-figure>",
            lesson.name, step + 1, questionHtml(posed, Keys::Withheld, {}));
        sections += sectionHtml(lesson, step, posed, figure, 3);
    }
    return fmt::format(
        "<article id=\"{0}\">\n<h2>{1}</h2>\n<p class=\"summary\">{2} <a href=\"index.html#lesson={0}\">Open it in the "
        "laboratory</a></p>\n{3}{4}</article>\n",
        lesson.name, htmlOf(lesson.title), htmlOf(lesson.summary), aimsHtml(lesson), sections);
}

}  // namespace shadelab
