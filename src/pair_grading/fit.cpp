#include "pair_grading/fit.hpp"

#include "lighting/equations.hpp"

#include <glm/mat2x2.hpp>
#include <glm/mat3x3.hpp>
#include <glm/matrix.hpp>

namespace shadelab {
namespace {

constexpr double kLevel = 1.0 / 255;

/// A GPU interpolates between texels with as few as 8 bits.
double toleranceOf(Part part) {
    return part >= Part::Texture ? 3 * kLevel : kLevel;
}

dvec3 colorAt(const Observation& observation, const Sample& sample) {
    constexpr float kNothing = std::numeric_limits<float>::quiet_NaN();
    return observation.drawn.at(sample.pixel).value_or(vec4(kNothing));
}

double differenceOf(const dvec3& drawn, const dvec3& expected) {
    if (glm::any(glm::isnan(drawn))) return 1;
    return largestOf(glm::abs(clampColor(drawn) - clampColor(expected)));
}

struct Evidence {
    const Observation* observation = nullptr;
    const Sample* sample = nullptr;

    dvec3 drawn() const { return colorAt(*observation, *sample); }
    Working expected(const Recipe& recipe) const { return work(recipe, *observation->test, *sample); }
};

/// Whether ambient light is to be explained together with other parts.
bool joinsAmbient(std::span<const Part> parts) {
    return parts.front() == Part::Ambient && parts.size() > 1;
}

class Fitter {
public:
    Fitter(const Pair& pair, std::span<const Observation> observations, const Recipe& asked, Search search)
        : pair_(pair), observations_(observations), asked_(asked), search_(search), fit_{asked} {}

    Fit run();

private:
    using Slips = std::vector<const PairSlip*>;

    std::vector<const Observation*> observationsOf(Part part) const;
    std::vector<Scaled> freeScalesOf(std::span<const Part> parts) const;
    bool measureScales(Recipe& recipe) const;
    static bool explains(const Recipe& recipe, std::vector<Evidence>& evidence);
    bool tryWith(std::span<const Recipe> recipes, const Slips& slips);
    bool explain(std::span<const Part> parts);
    bool settle(std::span<const Part> parts);
    void judge(Part part);

    const Pair& pair_;
    std::span<const Observation> observations_;
    Recipe asked_;
    Search search_;
    Fit fit_;
    std::vector<Evidence> evidence_;  ///< Of the part in hand, and of those that are explained.
    std::vector<Scaled> free_;        ///< At most three, of the parts in hand.
    std::vector<Evidence> measured_;  ///< The few samples that those are measured by.
};

std::vector<Evidence> evidenceIn(std::span<const Observation* const> observations) {
    std::vector<Evidence> evidence;
    for (const Observation* observation : observations) {
        for (const Sample& sample : observation->test->pose->samples) evidence.push_back({observation, &sample});
    }
    return evidence;
}

/// So many of the brightest that are not clamped, and as many that are less bright.
std::vector<Evidence> brightAmong(std::vector<Evidence> all, std::size_t count) {
    std::erase_if(all, [](const Evidence& each) { return !(largestOf(each.drawn()) < 0.99); });
    std::ranges::stable_sort(all, std::greater(), [](const Evidence& each) { return largestOf(each.drawn()); });
    std::vector<Evidence> chosen;
    for (std::size_t i = 0; i < std::min(count, all.size()); ++i)
        chosen.insert(chosen.end(), {all[i], all[(i + 1) * all.size() / (4 * count)]});
    return chosen;
}

/// Of brightness. It stays near 1 under any tone curve or toon ramp, as long as the light falls on the right side.
double correlationOf(const Observation& observation, const Recipe& recipe) {
    std::vector<dvec2> values;
    dvec2 mean(0);
    for (const Evidence& each : evidenceIn(std::array{&observation})) {
        const dvec2 value(intensityOf(clampColor(each.drawn())), intensityOf(clampColor(each.expected(recipe).color)));
        if (!std::isnan(value.x)) mean += values.emplace_back(value);
    }
    glm::dmat2 covariance(1e-6);
    for (const dvec2& value : values) {
        const dvec2 offset = value - mean / static_cast<double>(values.size());
        covariance += glm::outerProduct(offset, offset);
    }
    return covariance[0][1] / std::sqrt(covariance[0][0] * covariance[1][1]);
}

std::vector<const Observation*> Fitter::observationsOf(Part part) const {
    const bool ambientIsKnown = std::ranges::any_of(
        evidence_, [](const Evidence& each) { return each.observation->test->part == Part::Ambient; });
    std::vector<const Observation*> found;
    for (const Observation& each : observations_) {
        if (each.test->part == part && (ambientIsKnown || !each.test->needsAmbient)) found.push_back(&each);
    }
    return found;
}

std::vector<Scaled> Fitter::freeScalesOf(std::span<const Part> parts) const {
    using enum Meaning;
    const Inputs& inputs = pair_.inputs;
    std::vector<Scaled> terms;
    for (const Part part : parts) {
        if (part == Part::Ambient && !inputs.hasAny({Ka, AmbientColor, AmbientProduct}))
            terms.push_back(Scaled::Ambient);
        if (part == Part::Diffuse && !inputs.hasAny({Kd, DiffuseColor, DiffuseProduct}))
            terms.push_back(Scaled::Diffuse);
        if (part == Part::Specular && !canHideHighlight(inputs)) terms.push_back(Scaled::Specular);
        if (part == Part::Environment && !inputs.has(Mirror)) terms.push_back(Scaled::Mirror);
    }
    return terms;
}

/// By least squares, in each channel. Says whether a material could have them.
bool Fitter::measureScales(Recipe& recipe) const {
    constexpr double kLeast = 0.02;
    constexpr double kPullToOne = 1e-9;  // For a term that is 0 in every sample.
    const auto scale = [&](std::size_t i) -> dvec3& { return recipe.scales[static_cast<int>(free_[i])]; };
    for (std::size_t i = 0; i < free_.size(); ++i) scale(i) = dvec3(1);
    std::array<dmat3, 3> squares{dmat3(kPullToOne), dmat3(kPullToOne), dmat3(kPullToOne)};
    std::array<dvec3, 3> products{};
    for (const Evidence& each : measured_) {
        const Working expected = each.expected(recipe);
        for (int channel = 0; channel < 3 && !expected.uncertain; ++channel) {
            dvec3 terms(0);
            for (int i = 0; i < std::ssize(free_); ++i) terms[i] = expected.terms[static_cast<int>(free_[i])][channel];
            squares[channel] += glm::outerProduct(terms, terms);
            products[channel] += terms * (each.drawn() - expected.color)[channel];
        }
    }
    for (int i = 0; i < std::ssize(free_); ++i) {
        for (int channel = 0; channel < 3; ++channel)
            scale(i)[channel] += (glm::inverse(squares[channel]) * products[channel])[i];
        const bool mayLack = free_[i] == Scaled::Ambient && !pair_.inputs.has(Meaning::AmbientLight);
        const double largest = largestOf(scale(i));
        if (!(largest < 1 + kLeast && largestOf(-scale(i)) < kLeast && (mayLack || largest > kLeast))) return false;
    }
    return true;
}

/// A sample that rules one recipe out moves to the front, as it is likely to rule out the next.
bool Fitter::explains(const Recipe& recipe, std::vector<Evidence>& evidence) {
    std::size_t certain = 0;
    for (auto each = evidence.begin(); each != evidence.end(); ++each) {
        const Working expected = each->expected(recipe);
        if (expected.uncertain) continue;
        ++certain;
        if (differenceOf(each->drawn(), expected.color) <= toleranceOf(each->observation->test->part)) continue;
        std::rotate(evidence.begin(), each, each + 1);
        return false;
    }
    return 4 * certain > evidence.size();
}

bool Fitter::tryWith(std::span<const Recipe> recipes, const Slips& slips) {
    for (Recipe recipe : recipes) {
        for (const PairSlip* slip : slips) slip->make(recipe);
        if ((!free_.empty() && !measureScales(recipe)) || !explains(recipe, evidence_)) continue;
        fit_.recipe = recipe;
        fit_.slips.insert(fit_.slips.end(), slips.begin(), slips.end());
        for (const Scaled term : free_) fit_.ownScales[static_cast<int>(term)] = true;
        return true;
    }
    return false;
}

/// With the fewest slips that do.
bool Fitter::explain(std::span<const Part> parts) {
    const Part part = parts.back();
    const bool withAmbient = joinsAmbient(parts);
    std::vector<Recipe> recipes;
    for (const Recipe& start : withAmbient ? withHabitsOf(Part::Ambient, fit_.recipe, pair_) : std::vector{fit_.recipe})
        std::ranges::copy(withHabitsOf(part, start, pair_), std::back_inserter(recipes));
    Slips possible;
    for (const PairSlip& slip : pairSlips()) {
        if (slip.part == part || (part <= Part::Specular && slip.part < part)) possible.push_back(&slip);
    }
    if (tryWith(recipes, {})) return true;
    if (std::ranges::any_of(possible, [&](const PairSlip* slip) { return tryWith(recipes, {slip}); })) return true;
    const auto mayJoin = [&](const PairSlip& one, const PairSlip& other) {
        // Every two would take seconds there, so one must be the slip that most courses' shaders have.
        if (withAmbient) return one.name == "ungated_specular" || other.name == "ungated_specular";
        return search_ == Search::Thorough || isOtherModel(one);
    };
    for (std::size_t i = 0; i < possible.size(); ++i) {
        for (std::size_t k = 0; k < i; ++k) {
            if (mayJoin(*possible[k], *possible[i]) && tryWith(recipes, {possible[k], possible[i]})) return true;
        }
    }
    return false;
}

/// The three terms are held to what was asked. What is built on them is not blamed for their faults again.
void Fitter::judge(Part part) {
    Recipe right = fit_.recipe;
    right.faults = {};
    right.highlight = asked_.highlight;
    if (asked_.rate < Rate::Polygon || right.rate < Rate::Polygon) right.rate = asked_.rate;
    for (const PairSlip* slip : fit_.slips) {
        const bool excused = part > Part::Specular || slip->part == Part::Ambient || slip->part > part;
        if (excused && slip->part != part) slip->make(right);
    }
    for (const Observation* observation : observationsOf(part)) {
        std::vector<Evidence> evidence = evidenceIn(std::array{observation});
        fit_.results.push_back({observation->test, explains(right, evidence)});
    }
}

/// Those that it cannot explain do not count against the recipes of later parts.
bool Fitter::settle(std::span<const Part> parts) {
    const std::vector<Evidence> explained = evidence_;
    std::vector<Evidence> own;
    measured_.clear();
    for (const Part part : parts) {
        const std::vector<Evidence> more = evidenceIn(observationsOf(part));
        evidence_.insert(evidence_.begin(), more.begin(), more.end());
        own.insert(own.end(), more.begin(), more.end());
        if (part == Part::Ambient && joinsAmbient(parts)) measured_ = brightAmong(more, 1);
    }
    std::ranges::copy(brightAmong(own, 5), std::back_inserter(measured_));
    free_ = freeScalesOf(parts);
    if (explain(parts)) return true;
    evidence_ = explained;
    return false;
}

Fit Fitter::run() {
    for (const Observation* observation : observationsOf(Part::Placement))
        fit_.results.push_back({observation->test, isPlacedRight(*observation)});
    std::vector<Part> judged;
    for (const Observation& each : observations_) {
        if (each.test->part != Part::Placement && std::ranges::count(judged, each.test->part) == 0)
            judged.push_back(each.test->part);
    }
    using enum Meaning;
    const Inputs& inputs = pair_.inputs;
    // A highlight that is in every picture must be explained together with the diffuse part.
    const std::size_t litParts = canHideHighlight(inputs) ? 1 : 2;
    // Where those cannot be turned off, a mistake in them can reach the scenes that are meant for ambient light.
    const bool mayLeak = inputs.hasLight() && (litParts == 2 || !inputs.hasAny({Kd, DiffuseColor, DiffuseProduct}));
    const bool together = mayLeak && settle(std::span(judged).first(1 + litParts));
    for (std::size_t i = together ? 1 + litParts : 0; i < judged.size();) {
        const std::size_t count = judged[i] == Part::Diffuse ? litParts : 1;
        if (!settle(std::span(judged).subspan(i, count))) fit_.unexplainedParts += static_cast<int>(count);
        i += count;
    }
    for (const Part part : judged) judge(part);
    Recipe matte = fit_.recipe;
    matte.highlight = HighlightLaw::None;
    for (const Observation& each : observations_) {
        if (each.test->part >= Part::Diffuse && fit_.unexplainedParts > 0)
            fit_.unlikeness += 1 - std::max(correlationOf(each, fit_.recipe), correlationOf(each, matte));
    }
    return std::move(fit_);
}

}  // namespace

std::vector<Observation> observe(std::span<const TestScene> tests, const PairRunner& run,
                                 const Conventions& conventions) {
    std::vector<Observation> observations;
    for (const TestScene& test : tests) observations.push_back({&test, run(test, conventions, std::nullopt)});
    return observations;
}

Fit fitRecipe(const Pair& pair, std::span<const Observation> observations, const Recipe& asked, Search search) {
    return Fitter(pair, observations, asked, search).run();
}

bool isPlacedRight(const Observation& observation) {
    constexpr double kDepthTolerance = 0.001;
    const Pose& pose = *observation.test->pose;
    const auto isCovered = [&](const Sample& sample) {
        const std::optional<vec4>& drawn = observation.drawn.at(sample.pixel);
        return drawn && std::abs(drawn->w - sample.windowDepth) < kDepthTolerance;
    };
    return std::ranges::all_of(pose.samples, isCovered) &&
           std::ranges::none_of(pose.emptyPixels, [&](ivec2 pixel) { return observation.drawn.at(pixel).has_value(); });
}

bool looksAlike(const Observation& one, const Observation& other) {
    constexpr std::size_t kOneIn = 100;  // So many may lie at a step, such as a spot's edge.
    const std::vector<Sample>& samples = one.test->pose->samples;
    const auto differs = [&](const Sample& sample) {
        const bool neither = !one.drawn.at(sample.pixel) && !other.drawn.at(sample.pixel);
        return !neither && !(differenceOf(colorAt(one, sample), colorAt(other, sample)) <= toleranceOf(one.test->part));
    };
    return kOneIn * static_cast<std::size_t>(std::ranges::count_if(samples, differs)) <= samples.size();
}

}  // namespace shadelab
