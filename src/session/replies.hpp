#pragma once

#include "homework/hand_in.hpp"
#include "session/store.hpp"

/// What a student has entered, in practice or in an assignment, as the store keeps it. Of each entry the newest holds.
namespace shadelab {

/// One try at a step's question.
struct Attempt {
    Reply reply;
    std::string seed;  ///< What its values were drawn from. Empty where it has the lesson's own.
    bool checked = false;

    bool operator==(const Attempt&) const = default;
};

/// In an assignment it has the values of the student's id, and no reply that was given to those of another.
Attempt keptAttempt(const Store& store, const Lesson& lesson, int step);
void keepAttempt(Store& store, const Lesson& lesson, int step, const Attempt& attempt);
/// It changes whenever the attempt is written.
std::string versionOfAttempt(const Store& store, const Lesson& lesson, int step);

Student keptStudent(const Store& store, const Lesson& lesson);
void keepStudent(Store& store, const Lesson& lesson, const Student& student);

/// A step is left out if it has no answer, or one to the values of another id.
HandIn keptHandIn(const Store& store, const Lesson& lesson);
/// In place of all that is kept.
void keepHandIn(Store& store, const Lesson& lesson, const HandIn& handIn);

/// The file that a hand-in was last saved as, or opened from.
struct HandInFile {
    std::string name;
    bool outdated = false;  ///< Something has been changed since.
};
void noteHandInFile(Store& store, const Lesson& lesson, const HandIn& handIn, const std::string& name);
std::optional<HandInFile> lastHandInFile(const Store& store, const Lesson& lesson, const HandIn& now);

/// The marked steps that have no answer which can be read.
std::vector<int> openStepsOf(const HandIn& handIn, const Lesson& lesson);

}  // namespace shadelab
