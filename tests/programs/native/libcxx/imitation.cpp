// Structs with the names that libc++ 12 gives to its members, so that ll2w lays them out as it does
// those. As there, no constructor of a node is ever compiled, so clang only declares the nodes.
namespace std {
inline namespace __1 {

template <class T> struct allocator {};
template <class T> struct less {};
template <class K, class V> struct pair { K first; V second; };
template <class T> struct holder { T __value_; };
template <class T, class Empty> struct __compressed_pair : holder<T>, Empty {};

template <class C> struct basic_string {
    struct Long { unsigned long __cap_, __size_; const C *__data_; };
    struct Short { unsigned char __size_; C __data_[23]; };
    struct Forms { union { Long __l; Short __s; }; };
    __compressed_pair<Forms, allocator<C>> __r_;
};

template <class T> struct vector {
    T *__begin_, *__end_;
    __compressed_pair<T *, allocator<T>> __end_cap_;
};

struct Links { Links *__prev_, *__next_; };
template <class T> struct ListNode : Links { ListNode(); T __value_; };
template <class T> struct list {
    Links __end_;
    __compressed_pair<unsigned long, allocator<ListNode<T>>> __size_alloc_;
};

struct Top { Top *__left_; };
struct Branch : Top { Branch(); Top *__right_, *__parent_; bool __is_black_; };
template <class T> struct TreeNode : Branch { TreeNode(); T __value_; };
template <class T> struct Tree {
    Top *__begin_node_;
    __compressed_pair<Top, allocator<TreeNode<T>>> __pair1_;
    __compressed_pair<unsigned long, less<T>> __pair3_;
};
template <class T> struct set { Tree<T> __tree_; };
template <class K, class V, class = less<K>, class = allocator<pair<K, V>>> struct map {
    Tree<pair<K, V>> __tree_;
};

struct Counts { void *table; long shared, weak; };
template <class T> struct shared_ptr { T *__ptr_; Counts *__cntrl_; };

} // namespace __1
} // namespace std

using namespace std;

struct Item { long weight; int code; }; // 16 bytes in C++, and 12 in later versions of ll2w

long pool[8][512];
long used;

// Each new element is the greatest, and becomes the root.
template <class T> T *append(Tree<T> *tree)
{
    TreeNode<T> *node = (TreeNode<T> *)pool[used++];
    Top *top = &tree->__pair1_.__value_;
    node->__left_ = top->__left_;
    node->__parent_ = top;
    top->__left_ = node;
    tree->__pair3_.__value_++;
    return &node->__value_;
}

template <class T> T *append(list<T> *all)
{
    ListNode<T> *node = (ListNode<T> *)pool[used++];
    node->__next_ = &all->__end_;
    node->__prev_ = all->__end_.__prev_;
    node->__prev_->__next_ = node;
    all->__end_.__prev_ = node;
    all->__size_alloc_.__value_++;
    return &node->__value_;
}

void fill(Item *item, int code)
{
    item->weight = 10 * code;
    item->code = code;
}

void fill(basic_string<char> *brief, basic_string<char> *longer, const char *letters)
{
    brief->__r_.__value_.__s.__size_ = 2 << 1;
    brief->__r_.__value_.__s.__data_[0] = 'h';
    brief->__r_.__value_.__s.__data_[1] = 'i';
    brief->__r_.__value_.__s.__data_[0] = 'p';
    longer->__r_.__value_.__l.__cap_ = 32 | 1;
    longer->__r_.__value_.__l.__size_ = 25;
    longer->__r_.__value_.__l.__data_ = letters;
}

void fill(vector<Item> *items, Item *storage)
{
    items->__begin_ = items->__end_ = storage;
    items->__end_cap_.__value_ = storage + 3;
    fill(items->__end_++, 1);
    fill(items->__end_++, 2);
}

void fill(list<Item> *chain)
{
    chain->__end_.__prev_ = chain->__end_.__next_ = &chain->__end_;
    fill(append(chain), 3);
    fill(append(chain), 4);
}

void fill(set<short> *shorts, map<int, long> *squares)
{
    for (int i = 2; i <= 4; i++) {
        *append(&shorts->__tree_) = (short)i;
        pair<int, long> *entry = append(&squares->__tree_);
        entry->first = i;
        entry->second = i * i;
    }
}

void fill(shared_ptr<Item> *shared, vector<Item> *items, Counts *counts)
{
    counts->shared = 2;
    shared->__ptr_ = items->__begin_ + 1;
    shared->__cntrl_ = counts;
}

basic_string<char> brief, longer;
Item storage[3];
vector<Item> items;
list<Item> chain;
set<short> shorts;
map<int, long> squares;
Counts counts;
shared_ptr<Item> shared;

long stop(const vector<Item> &all) { return all.__begin_->weight; }

int main()
{
    fill(&brief, &longer, "abcdefghijklmnopqrstuvwxyz");
    fill(&items, storage);
    fill(&chain);
    fill(&shorts, &squares);
    fill(&shared, &items, &counts);
    stop(items);
}
