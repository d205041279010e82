#pragma once

#include "session/open_file.hpp"
#include "session/replies.hpp"
#include "session/store.hpp"

namespace shadelab {

class Session;

/// What one window, tab or figure has of the store. It knows which version of each item it started from, and replaces
/// only that, so it never displaces what another has written since.
class WorkingCopy {
public:
    /// A figure is no place to go on from, and its sliders are not work.
    enum class Keeps { Everything, CodeOnly };

    /// Where typed code is kept, and the scene before anything was typed.
    struct CodeSlot {
        Item item;
        Scene start;
    };

    /// `sceneSlot` is for a figure that shows a scene, whose code has no step to belong to.
    explicit WorkingCopy(Store& workStore, Keeps keeps = Keeps::Everything, std::optional<CodeSlot> sceneSlot = {})
        : store(workStore), keeps_(keeps), sceneSlot_(std::move(sceneSlot)) {}

    bool isOfFigure() const { return keeps_ == Keeps::CodeOnly; }

    /// Other work comes on show, in the versions that it names.
    void begin(const Opened& opened);
    /// Writes whatever has changed.
    void keep(const Session& session);
    /// Puts the document back as it was when it came on show.
    void discardChanges(const Session& session);
    /// Whether the store had the document, just as it was last kept, before it came on show.
    bool documentUnchanged() const;
    /// Empty while the store has no document for what is on show.
    std::optional<Record> document() const;
    /// The keys of the versions in use, for Opened::versions.
    std::vector<std::string> versions() const;

    /// Empty for the user's own scene, whose code is part of it.
    std::optional<CodeSlot> codeSlotOf(const Session& session) const;
    /// The version in use, or else the newest.
    std::optional<std::string> recallCode(const Item& item);
    /// Whether recallCode() would give other code than it last gave or kept, since another has changed it.
    bool changedElsewhere(const Item& item) const;
    /// Code that was sent, which becomes a version beside the user's own, and behind them.
    void receiveCode(const Item& item, const std::string& code);
    /// What is typed next is a new version, and the one in use stays.
    void branch(const Item& item) { bases_.erase(item.name()); }
    /// Copies the code of each step that an edit of the lesson has given another name.
    void carryCode(const Lesson& before, const Lesson& after);

    /// The part of keep() that writes the attempt at the step on show, once it differs from the one counted as kept.
    void keepAttemptOf(const Session& session);
    void countAttemptAsKept(const Session& session);
    /// Whether another has written it since then.
    bool attemptChangedElsewhere(const Session& session) const;

    struct CodeVersions {
        std::vector<std::string> codes;  ///< Each different, with the oldest first.
        std::optional<int> inUse;
    };
    CodeVersions codeVersions(const Item& item) const;

    Store& store;

private:
    std::optional<Record> chosenVersion(const Item& item) const;
    void write(const Item& item, const std::string& text, std::optional<std::int64_t> time = {});
    void drop(const Item& item);
    void keepCode(const CodeSlot& slot, const Scene& scene);
    bool wantsDocument(const Session& session) const;

    Keeps keeps_;
    std::optional<CodeSlot> sceneSlot_;
    std::map<std::string, Record> bases_;  ///< By their item's name. With no key, the item had no version.
    std::optional<Item> document_;
    std::optional<Record> documentAtFirst_;
    Attempt attempt_;
    std::string attemptVersion_;
    std::string place_;  ///< As it was last noted.
};

}  // namespace shadelab
