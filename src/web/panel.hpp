#pragma once

#include "session/controls.hpp"
#include "web/widgets.hpp"

#include <set>

namespace shadelab::web {

/// The page's controls, made from the table of parameters.
class Panel {
public:
    enum class Menu { None, Offered };

    explicit Panel(Lab& lab);

    void describeSections(Widgets& widgets);
    /// Alone, with its owner's name.
    void describeLoneControl(Widgets& widgets, const Address& address, Menu menu);

private:
    void describeSection(Widgets& widgets, Section section);
    void describeItems(Widgets& widgets, ItemList list);
    void describeControl(Widgets& widgets, const std::string& key, const Address& address, std::string_view owner,
                         Menu menu);
    void describeEditor(Widgets& widgets, const std::string& key, const Address& address, const std::string& name);
    void describeMenu(Widgets& widgets, const Address& address);

    Lab& lab_;
    std::set<Section> open_;
    std::string openMenu_;  ///< A control's key.
};

}  // namespace shadelab::web
