#pragma once

#include "base/symbols.hpp"
#include "lessons/plot.hpp"
#include "lessons/question.hpp"
#include "scene/motion.hpp"

namespace shadelab {

enum class SheetPart { SideView, Views, Result, Terms, Blend, Cosines, Factors, Rasterizer };

/// What is shown of the probe.
struct Focus {
    std::vector<Arrow> vectors{Arrow::N, Arrow::L, Arrow::V, Arrow::R, Arrow::H};
    std::vector<SheetPart> rows;  ///< These alone, and large. When it is empty, the whole sheet shows.

    bool operator==(const Focus&) const = default;
};

/// The probe goes on the surface that a view shows in line with `point`, so a step suits windows of any shape.
struct ProbeSpot {
    dvec3 point{0};
    int view = 0;

    bool operator==(const ProbeSpot&) const = default;
};

struct Step {
    std::string title;
    std::string text;
    std::vector<Override> overrides;  ///< On the lesson's scene, not on the step before.
    std::vector<std::string> controls;
    std::optional<ProbeSpot> probe;
    std::optional<ProbeSpot> magnifier;
    std::optional<Plot> plot;
    std::optional<Tween> animation;
    std::optional<Question> question;
    Focus focus;
    std::string notes;      ///< For the speaker alone.
    bool exercise = false;  ///< It opens the editor on its last view, and marks that against its first view.
    std::string id;         ///< By which a hand-in names it. See idOfStep().
    double points = 1;
    std::string reading;  ///< For one who reads alone. Each line is a paragraph.

    /// Null unless its question has that kind of key.
    template <typename Key>
    const Key* key() const {
        return question ? std::get_if<Key>(&question->key) : nullptr;
    }
    template <typename Key>
    bool asks() const {
        return key<Key>() != nullptr;
    }
    /// Whether it has a question that marks itself.
    bool hasKey() const { return question && !asks<std::monostate>(); }
    /// Whether its question draws values for each student and each try.
    bool varies() const { return question && !question->drawn.empty(); }
    bool operator==(const Step&) const = default;
};

/// The students' copy of an assignment has none.
enum class Keys { Given, Withheld };

struct Lesson {
    std::string name;  ///< From its file's name.
    std::string title;
    std::string summary;
    int coverStep = 0;  ///< The step that its thumbnail shows.
    Scene scene;
    std::vector<Step> steps;
    Keys keys = Keys::Given;
    std::string needs, goal;  ///< What is known before it, and what one can do after.
    std::string language = "en";

    bool isStudentsCopy() const { return keys == Keys::Withheld; }
    bool operator==(const Lesson&) const = default;
};

enum class Answer { Hidden, Revealed };

/// `step` counts from 0. `seed` draws the values that its question varies.
Scene sceneOfStep(const Lesson& lesson, int step, Answer answer = Answer::Hidden, std::string_view seed = {});

/// Its own, or else "step" and its number.
std::string idOfStep(const Lesson& lesson, int step);
/// The exercises, and the questions that mark themselves.
std::vector<int> markedStepsOf(const Lesson& lesson);

/// A warning that names the LaTeX commands in it that shadelab lacks, or nothing.
std::string unknownCommandsNote(const Step& step);

/// What may be handed to a class.
Lesson withoutNotes(Lesson lesson);

/// A step that shows `scene`, with the controls of the first values in which it differs from the step before.
Step stepShowing(const Lesson& lesson, const Scene& scene, const Scene& stepBefore);

}  // namespace shadelab
