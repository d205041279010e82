#include "homework/judgement.hpp"

#include "base/markup.hpp"
#include "base/text.hpp"
#include "homework/measures.hpp"
#include "homework/typed_number.hpp"
#include "scene/comparisons.hpp"
#include "scene/overrides.hpp"

namespace shadelab {
namespace {

/// An edge that has moved by a hair is no difference.
constexpr double kMostDiffering = 0.01;

std::string listOf(std::span<const Override> settings) {
    std::vector<std::string> labels;
    for (const Override& setting : settings) labels.push_back(labelFor(setting));
    return join(labels, ", ");
}

Mistake unreadable(std::string_view why) {
    return {"unreadable", fmt::format("It cannot be read: {}.", escapeMarkup(why))};
}

}  // namespace

PosedStep::PosedStep(const Lesson& lesson, int index, std::string_view seed, Assets& assets)
    : step(lesson.steps[index]),
      scene(sceneOfStep(lesson, index, Answer::Hidden, seed)),
      revealed(sceneOfStep(lesson, index, Answer::Revealed, seed)),
      assets_(&assets) {
    const auto fill = [&](std::string& text, const Scene& shown) {
        if (text.find("{{") != std::string::npos) text = withNumbers(text, load(shown), step.probe);
    };
    fill(step.text, scene);
    fill(step.reading, revealed);
    if (!step.question) return;
    fill(step.question->ask, scene);
    fill(step.question->answer, revealed);
    auto* choices = std::get_if<ChoiceKey>(&step.question->key);
    for (std::size_t i = 0; choices != nullptr && i < choices->options.size(); ++i) {
        fill(choices->options[i].text, scene);
        fill(choices->options[i].why, revealed);
    }
}

LoadedScene PosedStep::load(const Scene& shown) const {
    return assets_->load(shown, {640, 480});
}

Judgement PosedStep::judgeBy(const NumberKey& key, const Reply& reply) const {
    const double right = key.measure && step.probe ? measureAt(load(revealed), *step.probe, *key.measure, key.channel)
                                                   : key.value.value_or(0);
    const int decimals =
        key.tolerance > 0 ? std::clamp(1 - static_cast<int>(std::floor(std::log10(key.tolerance))), 0, 9) : 9;
    const double scale = std::pow(10.0, decimals);
    Judgement judgement{.given = escapeMarkup(trim(reply.number)),
                        .expected = fmt::format("{}", key.measure ? std::round(right * scale) / scale + 0.0 : right)};
    if (judgement.given.empty()) return judgement;
    try {
        const double number = readTypedNumber(reply.number);
        const auto isNear = [&](double other) {
            return std::abs(number - other) <= key.tolerance + 1e-9 * std::max(std::abs(other), 1.0);
        };
        judgement.share = isNear(right) ? 1 : 0;
        if (!isNear(right)) {
            const char* fault = isNear(-right)   ? "The sign is wrong."
                                : number > right ? "It is too large."
                                                 : "It is too small.";
            judgement.mistakes.push_back({step.varies() ? fault : fmt::format("the answer {:.3g}", number), fault});
        }
    } catch (const Error& error) {
        judgement.mistakes.push_back(unreadable(error.what()));
    }
    return judgement;
}

Judgement PosedStep::judgeBy(const ChoiceKey& key, const Reply& reply) {
    Judgement judgement;
    std::vector<std::string> right;
    for (int i = 0; i < std::ssize(key.options); ++i) {
        const ChoiceKey::Option& option = key.options[i];
        const std::string label = fmt::format("({}) {}", letterOfChoice(i), option.text);
        if (option.right) right.push_back(label);
        if (reply.choice != i) continue;
        judgement.given = label;
        judgement.share = option.right ? 1 : 0;
        if (!option.right) judgement.mistakes.push_back({label, option.why});
    }
    if (reply.choice >= std::ssize(key.options)) judgement.mistakes.push_back(unreadable("there is no such choice"));
    judgement.expected = join(right, ", or ");
    return judgement;
}

Judgement PosedStep::judgeBy(const PlaceKey& key, const Reply& reply) const {
    const dvec3 right = key.point ? *key.point : brightestPlace(load(revealed).views.front(), key.brightest);
    Judgement judgement{.expected = "inside the green ring", .place = right};
    if (!reply.place) return judgement;
    const double away = glm::distance(*reply.place, right);
    judgement.given = fmt::format("{:.2g} from the right place, and {:g} is allowed", away, key.radius);
    judgement.share = away <= key.radius ? 1 : 0;
    if (judgement.share == 0)
        judgement.mistakes.push_back({away < 2 * key.radius ? "a place just outside" : "a place far off", ""});
    return judgement;
}

Judgement PosedStep::judgeBy(const MatchKey& key, const Reply& reply) const {
    Judgement judgement{.expected = listOf(scene.views.front().overrides) + ", or whatever looks the same"};
    Scene yours = scene;
    try {
        applySettings(yours, step, reply.settings);
    } catch (const Error& error) {
        judgement.mistakes.push_back(unreadable(error.what()));
        return judgement;
    }
    if (reply.settings.empty()) return judgement;
    const LoadedScene loaded = load(yours);
    const Likeness likeness = likenessOf(loaded.views.back(), loaded.views.front(), key.tolerance);
    judgement.given = listOf(reply.settings);
    judgement.share = likeness.differing <= kMostDiffering ? 1 : 0;
    const char* way = likeness.brighter > 0 ? "too bright" : "too dark";
    if (judgement.share == 0)
        judgement.mistakes.push_back(
            {way, fmt::format("{:.0f}% of it differs, and is mostly {}.", std::ceil(100 * likeness.differing), way)});
    return judgement;
}

Judgement PosedStep::judge(const Reply& reply) const {
    Judgement judgement;
    if (step.question)
        judgement = std::visit([&](const auto& key) { return this->judgeBy(key, reply); }, step.question->key);
    if (!reply.damage.empty()) judgement.mistakes.push_back(unreadable(reply.damage));
    return judgement;
}

Step PosedStep::answered(const Judgement& judgement) const {
    Step words = step;
    if (words.question && !judgement.expected.empty()) {
        const bool ends = judgement.expected.ends_with('.');
        words.question->answer.insert(0, judgement.expected + (ends ? " " : ". "));
    }
    return words;
}

}  // namespace shadelab
