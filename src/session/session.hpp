#pragma once

#include "session/history.hpp"
#include "session/open_file.hpp"

namespace shadelab {

/// The work in a window: the scene with its file and history, the open lesson, and what is moving.
class Session {
public:
    explicit Session(Opened opened);

    /// A scene or a lesson replaces the work. A model, a texture or a shader is an edit that can be undone.
    void open(Opened opened);
    /// Takes up work that was never saved.
    void restore(Opened opened, bool lessonUnsaved);

    const Path& file() const { return file_; }
    bool sceneUnsaved() const;
    bool lessonUnsaved() const { return lessonUnsaved_; }
    bool unsaved() const { return sceneUnsaved() || lessonUnsaved_; }
    void saveScene(const Path& file);
    void saveLesson(const Path& file);
    std::string title() const;

    /// Ends an undo step.
    void commit();
    bool canUndo() const { return history_.canUndo(); }
    bool canRedo() const { return history_.canRedo(); }
    void undo();
    void redo();

    const std::optional<Lesson>& lesson() const { return lesson_; }
    const Path& lessonFile() const { return lessonFile_; }
    /// True for a lesson from a file, or one being built.
    bool ownsLesson() const { return lessonUnsaved_ || !lessonFile_.empty(); }
    /// Whether the move to this step left unsaved changes to the last one in the history.
    bool changesSetAside() const { return changesSetAside_; }
    /// Null outside a lesson.
    const Step* step() const;
    int stepIndex() const { return step_; }
    Answer answer() const { return answer_; }
    bool awaitsAnswer() const { return step() != nullptr && step()->question && answer_ == Answer::Hidden; }
    /// Grows whenever a step starts afresh or other work is opened, so the window can set up its probe and plot.
    int beginnings() const { return beginnings_; }
    /// Also resets the step that is showing.
    void goToStep(int index);
    /// Reveals the step's answer first, if it has one.
    void next();
    void back();
    /// Keeps the scene as it is.
    void closeLesson();
    /// Puts the step after the current one, or starts a lesson with it. Its overrides are made to show the scene.
    void addStep(Step step, const std::string& lessonTitle);
    /// With the answer revealed, it is what the answer shows that changes. Both throw an Error, and change nothing, if
    /// the lesson would not open again.
    void replaceStep(Step step, const std::string& lessonTitle);
    void keepChangesInStep();
    void removeStep();

    bool moving() const;
    /// Moves what moves. This is neither an undo step nor an unsaved change.
    void tick(double seconds);

    Scene scene;
    Motion motion;
    bool paused = false;

private:
    struct Moment {
        Scene scene;
        int step = 0;
        Answer answer = Answer::Hidden;

        bool operator==(const Moment&) const = default;
    };

    void begin();
    void returnTo(const Moment& moment);
    void adoptLesson(Lesson lesson, int step);
    void lessonChanged(int step);

    Path file_;
    std::optional<Scene> saved_;
    History<Moment> history_{{}};
    std::optional<Lesson> lesson_;
    Path lessonFile_;
    bool lessonUnsaved_ = false;
    bool changesSetAside_ = false;
    int step_ = 0;
    Answer answer_ = Answer::Hidden;
    int beginnings_ = 0;
    double clock_ = 0;
};

}  // namespace shadelab
