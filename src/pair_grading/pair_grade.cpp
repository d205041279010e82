#include "pair_grading/pair_grade.hpp"

#include "base/markup.hpp"
#include "base/text.hpp"
#include "pair_grading/poses.hpp"

#include <set>

namespace shadelab {
namespace {

/// How far a pair is from right under some conventions.
struct Shortfall {
    /// A black picture is easy to explain, and says nothing.
    explicit Shortfall(const Fit& fit)
        : unexplained(fit.unexplainedParts > 0 || fit.recipe.faults.cosine == Faults::Cosine::Zero),
          amount(fit.unexplainedParts > 0 ? fit.unlikeness
                 : unexplained            ? kInfinity
                                          : static_cast<double>(std::ranges::count_if(
                                                fit.slips, [](const PairSlip* slip) { return !isOtherModel(*slip); }))) {}

    bool none() const { return !unexplained && amount == 0; }
    /// The likelier conventions come first, and keep their place in a near tie.
    bool isLessThan(const Shortfall& earlier) const {
        constexpr double kMargin = 0.1;
        return std::pair(unexplained, amount + kMargin) < std::pair(earlier.unexplained, earlier.amount);
    }

    bool unexplained;
    double amount;  ///< Of mistakes, or if they do not explain it, of unlikeness.
};

/// Starting from it leaves the search both its alterations for real mistakes.
Recipe likeliestModelOf(const Inputs& inputs) {
    const bool glossy = canHideHighlight(inputs) || inputs.hasAny({Meaning::Eye, Meaning::Shininess});
    const PairInput* color = inputs.find(inputs.has(Meaning::Kd) ? Meaning::Kd : Meaning::LightColor);
    const bool atVertices = color != nullptr && color->stage == glsl::Stage::Vertex;
    return {glossy ? HighlightLaw::Phong : HighlightLaw::None, atVertices ? Rate::Vertex : Rate::Fragment};
}

Examination bestAmong(std::span<const Conventions> possible, const Pair& pair, const PairRunner& run,
                      std::span<const TestScene> tests, Search search) {
    Examination best;
    std::optional<Shortfall> least;
    for (const Conventions& conventions : possible) {
        const Fit fit = fitRecipe(pair, observe(tests, run, conventions), likeliestModelOf(pair.inputs), search);
        if (least && !Shortfall(fit).isLessThan(*least)) continue;
        best = {conventions, fit.recipe, least.emplace(fit).none()};
        if (best.explained) break;
    }
    return best;
}

/// By a quick look at one scene of each part that they bear on.
Conventions likeliestOf(std::span<const Conventions> possible, const Pair& pair, const PairRunner& run,
                        std::vector<TestScene> tests) {
    std::set<Part> seen;
    std::erase_if(tests, [&](const TestScene& test) {
        const bool telling = (test.part > Part::Placement && test.part <= Part::Lights) || test.part == Part::Spot;
        return !telling || test.pose != &poseOf(PoseName::MovedObject) || !seen.insert(test.part).second;
    });
    return bestAmong(possible, pair, run, tests, Search::Quick).conventions;
}

Requirements either(const Requirements& a, const Requirements& b) {
    return {a.attenuation || b.attenuation, a.spot || b.spot,           a.fog || b.fog,
            a.texture || b.texture,         a.normalMap || b.normalMap, a.environment || b.environment};
}

std::vector<PartMark> marksOf(std::span<const SceneResult> results) {
    std::vector<PartMark> marks;
    for (const auto& [test, right] : results) {
        if (marks.empty() || marks.back().part != test->part) marks.push_back({test->part});
        ++marks.back().scenes;
        if (!right) marks.back().wrongUnder.push_back(test->brings);
    }
    return marks;
}

void addInputFaults(PairGrade& grade, const Inputs& inputs) {
    const auto fails = [&](std::optional<Part> part) {
        return std::ranges::any_of(grade.parts,
                                   [&](const PartMark& mark) { return mark.part == part && mark.score() < 1; });
    };
    std::set<std::string> named;
    for (const PairInput& input : inputs.all()) {
        if (input.port.used || !fails(partOf(input.sense.meaning)) || !named.insert(input.key()).second) continue;
        grade.mistakes.push_back(
            {"ignored_input", fmt::format("**{} is declared, but never read.**", escapeMarkup(input.key()))});
    }
    if (fails(Part::Placement)) {
        grade.mistakes.insert(grade.mistakes.begin(),
                              {"misplaced",
                               "**The object is not where it should be.** gl_Position must be projection × "
                               "view × model × the position, in that order."});
    }
}

/// A highlight with a wrong sign can be too faint to tell from none.
std::string adviceOn(const PairSlip& slip, const Inputs& inputs) {
    const PairInput* eye = inputs.find(Meaning::Eye);
    if (slip.name != "no_specular" || eye == nullptr || !eye->port.used) return std::string(slip.advice);
    return "**No highlight shows.** If you have written one, check its signs: V points to the camera, and reflect() "
           "takes −L.";
}

/// A pair that has no light has no terms either.
void mergeTerms(std::vector<PartMark>& marks) {
    std::erase_if(marks,
                  [](const PartMark& mark) { return mark.part == Part::Ambient || mark.part == Part::Specular; });
    std::ranges::find(marks, Part::Diffuse, &PartMark::part)->part = Part::Color;
}

void addConventions(PairGrade& grade, const ExaminedPair& yours) {
    const Inputs& inputs = yours.pair.inputs;
    for (const PairInput& input : inputs.all()) {
        if (!input.port.used || input.chosen) continue;
        const std::string name = escapeMarkup(input.key());
        const Sense taken = inputs.senseOf(input, yours.examination.conventions);
        if (isOpen(input.sense, taken))
            addWarning(grade.notes, fmt::format("{} was taken for the {}.", name, describe(taken)));
        if (taken.meaning == Meaning::Own) addWarning(grade.notes, unknownInputNote(input));
    }
}

void addOwnNumbers(PairGrade& grade, const Fit& fit) {
    constexpr std::array kSymbols{"$k_a$", "$k_d$", "$k_s$", "the mirror reflectance"};
    for (std::size_t i = 0; i < kSymbols.size(); ++i) {
        const dvec3 scale = glm::max(glm::round(100.0 * fit.recipe.scales[i]) / 100.0, 0.0) + 0.0;
        if (!fit.ownScales[i] || scale == dvec3(1)) continue;
        const std::string value = scale == dvec3(scale.r)
                                      ? fmt::format("{:g}", scale.r)
                                      : fmt::format("({:g}, {:g}, {:g})", scale.r, scale.g, scale.b);
        grade.notes.push_back(fmt::format("It has no input for {}, so its own {} was taken.", kSymbols[i], value));
    }
    if (const auto exponent = fit.recipe.habits.exponent)
        grade.notes.push_back(fmt::format("It has no input for $n$, so its own {:g} was taken.", *exponent));
}

ShadingModel modelOf(Rate rate) {
    return rate == Rate::Fragment ? ShadingModel::Phong
           : rate == Rate::Vertex ? ShadingModel::Gouraud
                                  : ShadingModel::Flat;
}

Rate rateOf(ShadingModel model) {
    return model == ShadingModel::Flat ? Rate::Polygon : model == ShadingModel::Gouraud ? Rate::Vertex : Rate::Fragment;
}

}  // namespace

Examination examine(const Pair& pair, const PairRunner& run) {
    const std::vector<TestScene> tests = testScenesFor(pair.inputs, {});
    std::vector<Conventions> possible = pair.inputs.possibleConventions();
    if (possible.size() > 4) possible = {likeliestOf(possible, pair, run, tests)};
    return bestAmong(possible, pair, run, tests, Search::Thorough);
}

HighlightLaw highlightOf(std::string_view reflectionKey) {
    if (reflectionKey == "lambert") return HighlightLaw::None;
    if (reflectionKey == "phong") return HighlightLaw::Phong;
    if (reflectionKey == "blinn") return HighlightLaw::Blinn;
    fail("a pair is marked against lambert, phong, blinn or another pair, and not against {}", reflectionKey);
}

double PairGrade::score() const {
    double sum = 0;
    for (const PartMark& mark : parts) sum += mark.score();
    return sum / static_cast<double>(parts.size());
}

PairGrade gradePair(const ExaminedPair& yours, const PairTask& task) {
    const std::vector<TestScene> tests = testScenesFor(yours.pair.inputs, task.required);
    const std::vector<Observation> observations = observe(tests, yours.run, yours.examination.conventions);
    const Fit fit = fitRecipe(yours.pair, observations, {task.highlight, rateOf(task.shading)});
    PairGrade grade{marksOf(fit.results)};
    // Lambert's model has no specular part to get marks for, only one to lose them by.
    std::erase_if(grade.parts, [&](const PartMark& mark) {
        return mark.part == Part::Specular && task.highlight == HighlightLaw::None &&
               fit.recipe.highlight == HighlightLaw::None && (mark.score() == 1 || fit.unexplainedParts == 0);
    });
    for (const PairSlip* slip : fit.slips) {
        if (std::ranges::count(grade.mistakes, slip->name, &PairMistake::name) == 0)
            grade.mistakes.push_back({slip->name, adviceOn(*slip, yours.pair.inputs)});
    }
    addInputFaults(grade, yours.pair.inputs);
    addConventions(grade, yours);
    addOwnNumbers(grade, fit);
    return grade;
}

PairGrade gradePair(const ExaminedPair& yours, const ExaminedPair& reference, const Requirements& required) {
    const Requirements all = either(required, abilitiesOf(reference.pair.inputs));
    const Recipe& recipe = reference.examination.recipe;
    if (reference.examination.explained) return gradePair(yours, {recipe.highlight, modelOf(recipe.rate), all});

    const std::vector<TestScene> tests = testScenesFor(reference.pair.inputs, all);
    const std::vector<Observation> expected = observe(tests, reference.run, reference.examination.conventions);
    ExaminedPair best = yours;
    PairGrade grade;
    for (const Conventions& conventions : yours.pair.inputs.possibleConventions()) {
        const std::vector<Observation> drawn = observe(tests, yours.run, conventions);
        std::vector<SceneResult> results;
        for (std::size_t i = 0; i < tests.size(); ++i) {
            const bool byPlace = tests[i].part == Part::Placement && isPlacedRight(expected[i]);
            results.push_back({&tests[i], byPlace ? isPlacedRight(drawn[i]) : looksAlike(drawn[i], expected[i])});
        }
        PairGrade tried{.parts = marksOf(results), .classic = false};
        if (!reference.pair.inputs.hasLight()) mergeTerms(tried.parts);
        if (!grade.parts.empty() && tried.score() <= grade.score()) continue;
        grade = std::move(tried);
        best.examination.conventions = conventions;
    }
    addInputFaults(grade, yours.pair.inputs);
    addConventions(grade, best);
    return grade;
}

std::string describe(const PartMark& mark) {
    if (mark.wrongUnder.empty()) return labelOf(mark.part) + ": right";
    if (mark.score() == 0) return labelOf(mark.part) + ": wrong";
    Warnings causes;
    for (const std::string_view cause : mark.wrongUnder) addWarning(causes, std::string(cause));
    return fmt::format("{}: wrong with {}", labelOf(mark.part), join(causes, ", "));
}

}  // namespace shadelab
