#pragma once

#include "base/files.hpp"
#include "base/text.hpp"

#include <cstdint>
#include <map>
#include <vector>

namespace shadelab {

enum class RecordKind { Code, Progress, Document, Reply };

/// What a piece of work belongs to: a step's code, a lesson's progress, one scene or lesson of the user's, or what was
/// entered for a question.
struct Item {
    RecordKind kind = RecordKind::Code;
    std::string id;  ///< Small letters, digits and hyphens.

    bool operator==(const Item&) const = default;
    std::string name() const;
};

/// One version of an item.
struct Record {
    /// Empty if that is no key of ours.
    static std::optional<Record> withKey(std::string_view key);

    std::string key;
    Item item;
    std::int64_t time = 0;  ///< Milliseconds since 1970.
    std::string text;       ///< JSON.
};

/// Contents by name.
using FileSet = std::map<std::string, std::string>;

/// All of a user's work, in a folder that windows and tabs share with no lock. A record never changes: an edit adds a
/// record, and removes the one that it was made from. So two edits of one record leave two versions, and two stores are
/// merged by taking the records of both. The page mirrors the folder in the browser's storage.
class Store {
public:
    explicit Store(Path folder) : folder_(std::move(folder)) {}

    /// The newest comes first.
    std::vector<Record> records() const;
    std::vector<Record> recordsOf(RecordKind kind) const;
    std::vector<Record> versionsOf(const Item& item) const;

    /// With no time, it is the newest. None of these fails: what cannot be written is held in memory.
    Record add(const Item& item, std::string text, std::optional<std::int64_t> time = {});
    void put(const Record& record);
    void remove(const std::string& key);
    /// Removes every record, and no file.
    void clear();
    /// Why some work is only in memory. Empty when all of it is on the disk.
    const std::string& failure() const { return failure_; }

    /// Files that came with no folder of the user's are kept in one that is named after their content. Throws an Error
    /// for a name that leads out of it.
    Path addFiles(const FileSet& files);
    Path folderOfFiles(std::string_view id) const;
    /// Where a file is said to be until it is supplied.
    Path nowhere() const { return folderOfFiles("0000000000000000"); }
    /// The ids of the folders, with the newest first.
    std::vector<std::string> fileFolders() const;
    /// Those that a text names.
    std::vector<std::string> fileFoldersIn(std::string_view text) const;
    /// Removes those of the folders that no document names, but for the first `spared` of them.
    void dropFiles(std::vector<std::string> ids, std::size_t spared = 0);

    bool holds(const Path& file) const;
    /// A message with the store's folders taken out, since the user knows those files by their names alone.
    std::string withoutFolders(std::string message) const;

    const Path& folder() const { return folder_; }

private:
    Path fileOf(const std::string& key) const { return folder_ / "records" / (key + ".json"); }
    std::string filesPrefix() const { return toUtf8(folder_ / "files" / ""); }
    void flush();

    Path folder_;
    mutable std::map<std::string, Record> read_;
    std::map<std::string, Record> unwritten_;
    std::vector<std::string> replaced_;  ///< They go once what replaces them is safe.
    std::string failure_;
};

}  // namespace shadelab
