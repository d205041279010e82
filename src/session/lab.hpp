#pragma once

#include "canvas2d/style.hpp"
#include "probe/probed_point.hpp"
#include "session/inspection.hpp"
#include "session/notices.hpp"
#include "session/quiz.hpp"
#include "session/selection.hpp"
#include "session/session.hpp"
#include "world/assets.hpp"

namespace shadelab {

/// A light theme lightens the picture's ground too.
std::optional<dvec3> groundFor(ThemeName theme);

/// A document on show: its views as they were last loaded, what is selected and probed in them, and what the user
/// should hear of. The window and the page are two front ends to it.
class Lab {
public:
    Lab(const Opened& opened, Assets& sceneAssets, WorkingCopy* work = nullptr);

    const Scene& scene() const { return session.scene(); }
    /// A change that is refused becomes a notice. Says whether it was made.
    bool edit(const std::function<void(Scene&)>& change);
    /// Shows a file whose models are loaded.
    void open(Opened opened);

    /// Through the stages of a construction, then through the lesson to its end, and from there to the next lesson.
    void next();
    void back();
    bool atStart() const { return session.atStart() && inspection.stage.value_or(0) == 0 && !ending_; }
    /// Whether the last step has nothing more to show.
    bool atEnd() const { return session.atEnd() && !inspection.building(); }
    /// What is said in place of the last step's words, once the user has gone past it.
    const std::optional<Step>& ending() const { return ending_; }
    /// The step on show, or the ending.
    const Step& words() const;
    /// The step's, with the numbers of the picture and of the probe as they are now.
    std::string reading() const;
    /// Of the answer to its question, once that is revealed.
    const std::optional<Judgement>& judgement() const { return quiz_.judgement(); }
    bool inAssignment() const { return session.lesson() != nullptr && session.lesson()->isStudentsCopy(); }
    /// Whether a question that marks itself waits for its answer.
    bool asking() const { return session.awaitsAnswer() && session.step()->hasKey(); }
    /// Whether the picture must then stay as it was asked of. One who writes or presents the lesson may move it.
    bool holdsStill() const;
    /// Whether what would read an answer off stays shut.
    bool withholds() const { return asking() || inAssignment(); }
    /// False at the end of a lesson that has none after it.
    bool leadsOn() const;
    /// What next() would do, for its button.
    std::string_view nextLabel() const;

    /// Brings the views up to date for a picture of that size, and says whether other work or another step has come on
    /// show. Only this changes loaded(), so what was taken from that holds together until the next call.
    bool refresh(ivec2 size);
    const LoadedScene& loaded() const { return loaded_; }
    int viewIndex() const { return selection.view(loaded_); }
    const LoadedView& view() const { return loaded_.views[viewIndex()]; }

    /// The one that shows at a pixel of the picture.
    std::optional<int> objectAt(ivec2 pixel) const;

    /// Puts the probe on what a pixel of the selected view shows. Says whether there is a surface there.
    bool probeAt(ivec2 pixel);
    /// For the keyboard. Also opens the inspector.
    void probeCenter();
    /// False until explainProbe() has seen these views and this anchor.
    bool probeExplained() const { return probes_.size() == loaded_.views.size() && explained_ == inspection.anchor; }
    enum class Drawn { Finished, Draft };
    /// Finds the probe in every view, and explains it against the picture.
    void explainProbe(const std::function<Pixel(int view, ivec2 pixel)>& drawnAt, Drawn drawn,
                      const std::function<void(int view, ProbedPoint&)>& runOwnCode = {});
    /// As a view sees it, with the selected light and vertex.
    std::optional<ProbedPoint> probe(int view) const;
    std::optional<ProbedPoint> probe() const { return probe(viewIndex()); }
    /// Where it is. While that is the pixel of the step's own spot, it is that spot exactly.
    std::optional<ProbeSpot> probeSpot() const;
    /// In the selected view: the probe's, or the one that was clicked.
    int plottedRow() const;
    ivec2 magnifiedPixel() const;

    bool presenting() const { return session.presenting(); }
    /// False while a built-in lesson is played, or any is presented.
    bool authoring() const {
        return !presenting() && !session.reviewed() && (session.lesson() == nullptr || session.ownsLesson());
    }
    /// Whether a drag in the picture moves objects and aims lights. The probe makes way.
    bool arranging() const { return arranging_ && !presenting(); }
    void setArranging(bool on);
    /// It is shown in place of a dark background from the next refresh() on. The scene keeps its own.
    void setGround(const std::optional<dvec3>& color) { ground_ = color; }
    Assets& assets() const { return assets_; }

    /// Each of its parts keeps its own rules, so code that needs only one takes that one.
    Session session;
    Selection selection;
    Inspection inspection;
    Notices notices;

private:
    bool probeThrough(dvec2 place);
    void setUpStep(const Step& step);
    void reportProblems(const LoadedScene& before);

    Assets& assets_;
    std::optional<dvec3> ground_;
    LoadedScene loaded_;
    std::pair<Scene, std::optional<dvec3>> loadedFrom_;
    int assetsRevision_ = 0;
    bool arranging_ = false;
    std::optional<Step> ending_;
    Quiz quiz_;
    bool asked_ = false;
    std::optional<Anchor> explained_;
    std::vector<std::optional<ProbedPoint>> probes_;  ///< By view.
};

}  // namespace shadelab
