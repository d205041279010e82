#pragma once

#include "pairs/names.hpp"

#include <map>

namespace shadelab {

/// The answers to all that a pair's names leave open.
struct Conventions {
    Space lights = Space::World;
    Space normals = Space::World;
    Pointing rays = Pointing::FromLight;
    Pointing spotAxis = Pointing::FromLight;
    AngleUnit angles = AngleUnit::Cosine;

    bool operator==(const Conventions&) const = default;
};

/// An attribute or a uniform, and what it is given.
struct PairInput {
    glsl::Port port;
    glsl::Stage stage = glsl::Stage::Vertex;  ///< The first that declares it.
    PortKind kind = PortKind::Uniform;
    Sense sense;
    std::optional<LightType> lightType;
    std::optional<int> index;
    int slot = 0;                 ///< Which of the pair's lights it is of.
    std::vector<double> numbers;  ///< Of Meaning::Own.
    bool known = true;            ///< By its name.
    bool chosen = false;          ///< By the user, and not by its name.

    /// Its name with empty brackets, which stands for all of an array.
    std::string key() const;
};

/// One line of shading.inputs: a sense, or the numbers of Meaning::Own.
struct InputChoice {
    Sense sense;
    std::vector<double> numbers;
};
using InputChoices = std::map<std::string, InputChoice>;

/// Throws a ShaderError that names the line.
InputChoices parseInputChoices(std::string_view text);
std::string formatInputChoices(const InputChoices& choices);

/// A light that a pair has room for.
struct LightSlot {
    std::optional<LightType> type;  ///< Where its name says so.
    std::optional<int> index;
};

class Inputs {
public:
    Inputs() = default;
    /// Choices for names that the pair lacks, or has with a type that does not fit, are passed over: they may have been
    /// made for a whole class.
    Inputs(const glsl::WholeShader& vertex, const glsl::WholeShader& fragment, const InputChoices& choices);

    std::span<const PairInput> all() const { return all_; }
    std::span<const LightSlot> slots() const { return slots_; }

    /// The first that the code reads, or else the first. Null when there is none.
    const PairInput* find(Meaning meaning) const;
    bool has(Meaning meaning) const { return find(meaning) != nullptr; }
    bool hasAny(std::initializer_list<Meaning> meanings) const;
    bool hasLight() const { return hasAny({Meaning::LightPosition, Meaning::LightDirection}); }
    bool slotHas(int slot, std::initializer_list<Meaning> meanings) const;
    bool slotHasCone(int slot) const;
    /// Whether it has nothing to place an object by, so that its attributes are given in the world's space.
    bool takesWorldVertices() const;

    /// Its sense with nothing open, and with nothing that its meaning has no use for.
    Sense senseOf(const PairInput& input, const Conventions& conventions) const;
    /// Those that make a difference to this pair, the likeliest first.
    std::vector<Conventions> possibleConventions() const;

private:
    void settleAmbiguities(std::span<const NameReading> readings);
    void findSlots();

    std::vector<PairInput> all_;
    std::vector<LightSlot> slots_;
    std::map<Meaning, std::size_t> first_;
};

/// Whether its type can hold that.
bool fits(Meaning meaning, const PairInput& input);
/// Whether anything that was taken had not been said.
bool isOpen(const Sense& said, const Sense& taken);

/// In markup, such as "light's position, in view space".
std::string describe(const Sense& sense);
/// In markup. Says what an input of Meaning::Own holds.
std::string unknownInputNote(const PairInput& input);

}  // namespace shadelab
