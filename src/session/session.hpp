#pragma once

#include "session/animator.hpp"
#include "session/history.hpp"
#include "session/replies.hpp"
#include "session/saved_copies.hpp"
#include "session/working_copy.hpp"

#include <functional>
#include <utility>

namespace shadelab {

/// The document with its history, and the way through a lesson's steps. What is left goes to the store.
class Session {
public:
    /// With no working copy, nothing is kept of what is left.
    explicit Session(Opened opened, WorkingCopy* workingCopy = nullptr) : work_(workingCopy) {
        begin(std::move(opened));
    }

    /// A scene or a lesson replaces the work. A model, a texture or a shader is an edit that can be undone.
    void open(Opened opened);
    /// Replaces the work, whatever kind of file it is.
    void beginWith(Opened opened);
    /// What is on show, as beginWith() would take it up again.
    Opened asOpened() const;
    /// Counts how often the work was replaced.
    int openings() const { return openings_; }
    /// The same, with every step that was shown.
    int arrivals() const { return arrivals_; }
    WorkingCopy* work() const { return work_; }
    /// Empty where typed code is not kept apart from the scene.
    std::optional<WorkingCopy::CodeSlot> codeSlot() const;
    /// Code that is in the scene, but was not typed here, must not replace what was. Says whether there is any.
    bool receiveCode();
    /// For files that have been supplied, or moved. It is an undo step, and leaves a saved lesson saved.
    void renameFiles(const Rename& rename);

    const Scene& scene() const { return now_.scene; }
    /// Throws an Error, and changes nothing, if `change` throws or leaves a scene that would not open again.
    void edit(const std::function<void(Scene&)>& change);
    /// Changes the scene and every copy that it is compared with. False if the scene itself refuses.
    bool changeUnnoticed(const std::function<void(Scene&)>& change);

    /// Ends an undo step.
    void commit() { history_.commit(now_); }
    bool canUndo() const { return history_.canUndo() || now_ != history_.current(); }
    bool canRedo() const { return history_.canRedo(); }
    void undo();
    void redo();

    /// Where the scene on show was last saved or opened from.
    const Path& file() const { return saved_.sceneOf(now_).file; }
    bool sceneUnsaved() const { return saved_.sceneUnsaved(now_); }
    bool lessonUnsaved() const { return saved_.lessonUnsaved(now_); }
    /// Code that is typed into a step is not, since the store has it.
    bool unsaved() const { return sceneUnsaved() || lessonUnsaved(); }
    void countSceneAsSavedTo(const Path& file);
    void countLessonAsSavedTo(const Path& file);
    /// Undo then brings back a lesson that no longer knows its file.
    void forgetLessonFile();
    std::string title() const;

    /// Both are null outside a lesson, and last until the session next changes.
    const Lesson* lesson() const { return now_.lesson.lesson.get(); }
    const Step* step() const { return now_.lesson ? &lesson()->steps[now_.step] : nullptr; }
    const Path& lessonFile() const { return saved_.lessonFile; }
    bool ownsLesson() const { return saved_.ownsLesson(now_); }
    int stepIndex() const { return now_.step; }
    /// Whether the scene is no longer as the step has it.
    bool stepChanged() const { return now_.lesson && now_.scene != now_.stepScene; }
    const Scene& stepScene() const { return now_.stepScene; }
    Answer answer() const { return now_.answer; }
    bool awaitsAnswer() const { return now_.lesson && step()->question && now_.answer == Answer::Hidden; }

    /// What the values of the step's question were drawn from.
    const std::string& seed() const { return now_.seed; }
    /// In an assignment, whether those cannot be drawn yet.
    bool awaitsId() const;
    /// What has been given to the step on show. Its settings and its code are those of the scene.
    Reply reply() const;
    /// The same, as it was when the answer was revealed.
    const Reply& checkedReply() const { return now_.checked; }
    /// Both together, as they are kept.
    Attempt attempt() const;
    /// In practice, what is given to a question that marks itself is kept. In an assignment, an exercise's code is too.
    bool keepsAttempt() const { return keepsAttempt(now_.step); }
    /// Whether the step would come back just so if it were opened anew.
    bool showsKeptAttempt() const;
    /// With a number, a choice or a place.
    void respond(const Reply& reply);
    /// The same step, with its values drawn anew.
    void tryAgain();
    /// Shows the step again if its answer, or the student's id, has been changed in another tab, window or figure.
    void followAttempt();
    bool presenting() const { return presenting_; }
    /// A class is asked afresh: the presenter's own practice is neither shown nor replaced.
    void setPresenting(bool on);
    /// Every step then shows that student's values and answers, revealed. Nothing of them is kept.
    void review(std::optional<HandIn> handIn);
    const std::optional<HandIn>& reviewed() const { return reviewed_; }

    /// Whether back() and next() have nowhere to go.
    bool atStart() const { return now_.step == 0 && (now_.answer == Answer::Hidden || isAnswered()); }
    bool atEnd() const { return !now_.lesson || (now_.step + 1 == std::ssize(lesson()->steps) && !awaitsAnswer()); }

    /// A step comes with the answer that was given to it, and one that has an editor or a bug to mend with the code
    /// that was typed into it. This also resets the step that is showing, and then only an exercise shows its code,
    /// though the store keeps any. A match that has not been checked starts over.
    void goToStep(int index);
    /// Reveals the step's answer first, if it has one.
    void next();
    void back();
    /// Keeps the scene as it is.
    void closeLesson();

    enum class Picture { AsItIs, OfTheStep };
    /// An undo step, for session/authoring. Throws an Error, and changes nothing, if the lesson would not open again.
    void changeLesson(Lesson lesson, int step, Picture picture);

    enum class Arrival { None, Plain, LeavingChanges };
    /// Whether other work or another step has come on show since the last call, and unsaved changes were left for it.
    Arrival takeArrival() { return std::exchange(arrival_, Arrival::None); }

    Animator animator;  ///< It starts anew with each arrival.

private:
    void begin(Opened opened);
    /// Puts the code that was typed into the step in its scene.
    void recallCode();
    /// Ends an undo step, and has the store take what is about to go.
    void leaveDocument();
    void arrive(Arrival arrival = Arrival::Plain);
    void returnTo(const Document& document);
    enum class Typed { Shown, Hidden };
    /// With no attempt, it has the one that is kept.
    void showStep(int index, Typed typed = Typed::Shown, const std::optional<Attempt>& attempt = {});

    bool keepsAttempt(int index) const;
    /// Whether the step comes back revealed, so that back() has nothing to hide.
    bool isAnswered() const { return reviewed_ || (keepsAttempt() && !now_.checked.empty()); }
    /// The one that is kept, or that of the student under review.
    Attempt attemptAt(int index) const;
    /// Makes the document that of a step as an attempt leaves it, but for its code.
    void pose(int index, const Attempt& attempt, Answer answer = Answer::Hidden);
    /// A match's settings are then no change to the step.
    void countAsChecked(const Reply& reply);
    void showCodeOfReply();
    /// In place of the one that is kept.
    void startAttempt(int index, const Attempt& attempt = {});
    /// For a step that was opened. One that came with a picture or with values of its own keeps them.
    void resumeAttempt();

    WorkingCopy* work_;
    int openings_ = 0;
    int arrivals_ = 0;
    Document now_;
    History<Document> history_{{}};
    SavedCopies saved_;
    Reply given_;
    bool presenting_ = false;
    std::optional<HandIn> reviewed_;
    Arrival arrival_ = Arrival::None;
};

}  // namespace shadelab
