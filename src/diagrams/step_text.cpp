#include "diagrams/step_text.hpp"

#include <fmt/format.h>

namespace shadelab {

RichText placeInLesson(const Style& style, const Lesson& lesson, int step) {
    return RichText(style, TextSize::Small)
        .markup(lesson.title, style.colors().dim)
        .plain(fmt::format("   ·   {} of {}", step + 1, lesson.steps.size()), style.colors().dim);
}

RichText textOf(const Style& style, const Step& step, Answer answer) {
    RichText text(style);
    if (!step.question) return text.markup(step.text);
    // The opening text describes the picture as it was before the answer changed it. But a sum needs its numbers.
    if ((answer == Answer::Hidden || step.asks<NumberKey>()) && !step.text.empty()) text.markup(step.text).plain("\n");
    text.bold(step.hasKey() ? "Question: " : "Predict: ", style.colors().warning).markup(step.question->ask);
    if (answer == Answer::Revealed)
        text.plain("\n").bold("Answer: ", style.colors().good).markup(step.question->answer);
    return text;
}

}  // namespace shadelab
