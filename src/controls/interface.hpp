#pragma once

#include "controls/inspector.hpp"
#include "controls/panel/panel.hpp"
#include "exports/speaker_page.hpp"
#include "viewport/gestures.hpp"

namespace shadelab::controls {

/// What a screen has room for beside the picture.
enum class Room { BothSides, OneSide, Phone };

/// All that stands around a lab's picture, region by region. A front end lays the regions out, and shows their widgets.
class Interface {
public:
    /// `figureControls` take the place of a step's own.
    Interface(Lab& lab, Settings& settings, Host& host, std::vector<Address> figureControls = {});

    /// Brings the lab up to date for a picture of that size.
    void refresh(ivec2 pictureSize);
    /// Where the panel and the inspector do not both fit, the one that was opened last is shown.
    void fit(Room room);
    /// As it was before a reload.
    void showReading();
    /// Says whether the key meant anything. A dialog's keys are its Sheet's.
    bool press(const KeyPress& key);
    /// Has the host show the speaker's page, if that has changed.
    void updateNotes();

    /// These three make the bar at the top.
    Widgets menus();
    Widgets layouts();
    Widgets tools();
    Widgets panel(const Frame& frame);
    /// True once after the panel has got another reading, which is to be shown from its top.
    bool takeNewReading() { return std::exchange(newReading_, false); }
    Widgets inspector(const Frame& frame);
    /// In the picture's corner.
    Widgets motion();
    /// These three make the strip of a lesson's step.
    Widgets words(const Style& style, float textHeight);
    Widgets stepControls(const Style& style);
    Widgets navigation();
    Widgets notices();

    /// Whether the picture invites a click, and offers to move.
    bool exploring() const;

    Commands commands;
    Gestures gestures;
    Inspector tabs;

private:
    /// Changes when other work, another step or its answer comes on show.
    using Place = std::tuple<int, int, Answer>;

    /// A phone has no room for both the reading and the step's controls, so they scroll together.
    bool readingHoldsControls() const;
    Widgets controlsAndAnswer(const Style& style);
    Widgets motionButtons();
    bool pressEscape();

    Lab& lab_;
    Panel panel_;
    std::vector<Address> figureControls_;
    SpeakerPage speakerPage_;  ///< As it was last shown.
    Room room_ = Room::BothSides;
    Place place_;
    bool inLesson_;
    bool newReading_ = false;
    bool panelWasOpen_ = true;
    bool panelFolded_ = false;  ///< Closed only to make room for the inspector.
};

/// The way that an arrow key points, or nowhere.
ivec2 directionOf(const KeyPress& key);

}  // namespace shadelab::controls
