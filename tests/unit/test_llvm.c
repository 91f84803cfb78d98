#include "support/testing.h"
#include "why/variables/types.h"

#define METADATA                                              \
    "!0 = distinct !DISubprogram(name: \"f\\5Cg\")\n"         \
    "!1 = !DILocalVariable(name: \"n\", arg: 1, scope: !0)\n" \
    "!2 = !DILocation(line: 7, column: 3, scope: !0)\n"

static const char *const spellings[] = {
    "%struct.s = type { i8, void (i8*)* }\n"
    "define internal i64 @f(%struct.s* %0, ...) #0 !dbg !0 {\n"
    "  %2 = alloca %struct.s*, align 16\n"
    "  store volatile %struct.s* %0, %struct.s** %2, align 8\n"
    "  call void @llvm.dbg.declare(metadata %struct.s** %2, metadata !1, metadata "
    "!DIExpression(DW_OP_deref)), !dbg !2\n"
    "  switch i32 0, label %3 [\n    i32 1, label %3\n  ], !dbg !2\n\n"
    "3:      ; preds = %1\n"
    "  %4 = getelementptr inbounds %struct.s, %struct.s* %0, i64 -1, i32 1, !dbg !2\n"
    "}\n" METADATA,

    "%struct.s = type { i8, ptr }\r\n"
    "define internal range(i64 0, 9) i64 @f(ptr noundef align 8 %p, ...) #0 !dbg !0 {\n"
    "1:\n"
    "  %p.addr = alloca ptr, align 16\n"
    "  store ptr %p, ptr %p.addr, align 8\n"
    "    #dbg_declare(ptr %p.addr, !1, !DIExpression(DW_OP_deref), !2)\n"
    "  invoke void asm \"!dbg !9\", \"\"()\n          to label %3 unwind label %3, !dbg !2\n"
    "3:\n"
    "  %x = getelementptr inbounds nuw %struct.s, ptr %p, i64 -1, i32 1, !dbg !2\n"
    "}\n" METADATA,
};

static struct llvm_module read_well(const char *text)
{
    struct llvm_module module;
    struct buffer problem = {0};
    llvm_module_read(&module, text, &problem);
    assert_string_equal(buffer_text(&problem), "");
    return module;
}

static void assert_refused(const char *text, const char *cause)
{
    struct llvm_module module;
    struct buffer problem = {0};
    assert_false(llvm_module_read(&module, text, &problem));
    assert_contains(buffer_text(&problem), cause);
    buffer_free(&problem);
}

TEST(old_and_new_spellings_mean_the_same)
{
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        struct llvm_module module = read_well(spellings[i]);
        const struct llvm_function *function = module.functions.items;
        const struct llvm_instruction *code = function->instructions.items;
        assert_true(function->is_local && function->is_variadic);
        assert_string_equal(function->subprogram->name, "f\\g");
        assert_int_equal(function->blocks.count, 2);
        assert_string_equal(function->blocks.items[0].label, "1");
        assert_int_equal(function->blocks.items[1].first, 4);
        assert_int_equal(code[0].alignment, 16);
        assert_int_equal(code[1].value.kind, LLVM_PARAMETER);
        assert_int_equal(code[2].opcode, LLVM_DECLARE);
        assert_int_equal(code[2].address.kind, LLVM_RESULT);
        assert_int_equal(code[2].expression->flags, LLVM_DEREFERENCES);
        assert_int_equal(code[2].location->column, 3);
        assert_int_equal(code[3].location->line, 7);
        assert_int_equal(code[4].type->fields.items[1]->kind, LLVM_POINTER);
        assert_int_equal(code[4].operands.items[0].number, UINT64_MAX);
        llvm_module_free(&module);
    }
}

TEST(operands_are_read_past_attributes_and_casts)
{
    struct llvm_module module = read_well(
        "@g = global { i16, [3 x i8] } { i16 -255, [3 x i8] c\"a\\00\\5C\" }, align 2\n"
        "define i32 @f(i32 %0) {\n"
        "  %2 = tail call noundef i32 (ptr, ...) @h(ptr align 8 dereferenceable(4) @g, i8 signext "
        "-3, i8* bitcast (i16* getelementptr inbounds nuw (i16, ptr @g, i64 2) to i8*))\n"
        "  switch i32 %2, label %3 [\n    i32 7, label %3\n  ]\n"
        "3:\n"
        "  %4 = phi i32 [ undef, %1 ], [ %5, %3 ]\n"
        "  %5 = icmp samesign ugt i32 %4, %0\n"
        "}\n");
    const struct llvm_function *function = module.functions.items;
    const struct llvm_instruction *code = function->instructions.items;
    assert_string_equal(buffer_text(&module.globals.items->content), "\001\377a\\");
    assert_string_equal(llvm_symbol_of(function, code[0].address), "h");
    assert_string_equal(llvm_symbol_of(function, code[0].operands.items[0]), "g");
    assert_int_equal(code[0].operands.items[1].number, (uint64_t)-3);
    assert_int_equal(code[0].operands.items[2].kind, LLVM_ELEMENT);
    assert_int_equal(function->elements.items->operands.items->number, 2);
    assert_int_equal(code[1].operands.items[2].number, 7);
    assert_int_equal(code[1].operands.items[3].kind, LLVM_BLOCK);
    assert_int_equal(code[2].operands.items[0].kind, LLVM_UNDEFINED);
    assert_int_equal(code[2].operands.items[1].number, 0);
    assert_int_equal(code[2].operands.items[2].number, 3);
    assert_int_equal(code[3].opcode, LLVM_UGT);
    llvm_module_free(&module);
}

TEST(damage_has_a_cause)
{
    assert_refused("\nint main() {}", "line 2: this is not LLVM IR");
    assert_refused("define void @f() {\n  ret void", "ends inside a function");
    assert_refused("define void @f() {\n  store i8 1, ptr %9\n}", "never defines");
    assert_refused("define void @f() !dbg !0 {\n}\n!0 = !{}", "wrong kind");
    assert_refused("!0 = !DIFile(filename: \"a", "does not end");
    assert_refused("!0 = !{!7}", "!7 is never defined");
    assert_refused("%a = type { [2 x %a] }", "holds itself");
    assert_refused("!0 = !DILexicalBlock(scope: !0)", "inside itself");
    assert_refused("!0 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !0)", "holds itself");
    assert_refused("!0 = !DICompositeType(tag: DW_TAG_union_type, elements: !{!1})\n"
                   "!1 = !DIDerivedType(tag: DW_TAG_member, baseType: !0)",
                   "holds itself");
}

TEST(depth_is_limited)
{
    static const char *const parts[][2] = {{"%a = type ", "{ "}, {"!0 = ", "!{"}};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        struct buffer text = {0};
        buffer_add_text(&text, parts[i][0]);
        for (int depth = 0; depth < 1000000; depth++)
            buffer_add_text(&text, parts[i][1]);
        assert_refused(buffer_text(&text), "nest more than 256 deep");
        buffer_free(&text);
    }
}

TEST(each_rule_lays_structs_out_in_its_way)
{
    static const uint64_t expected[][4] = {
        [WHY_LAYOUT_TIGHT] = {12, 16, 8, 1},
        [WHY_LAYOUT_ODD] = {16, 24, 128, 1},
        [WHY_LAYOUT_WIDEST] = {16, 24, 8, 8},
        [WHY_LAYOUT_C] = {16, 16, 8, 1},
    };
    struct llvm_module module = read_well("%a = type { i64, i32 }\n"
                                          "@a = global %a undef\n"
                                          "@b = global { i32, [12 x i8] } undef\n"
                                          "@c = global { i8, %a } undef\n"
                                          "@d = global <{ i8, i64 }> undef\n");
    const struct llvm_global *globals = module.globals.items;
    for (enum why_layout_rule rule = 0; rule <= WHY_LAYOUT_C; rule++) {
        struct why_layout layout = why_lay_out(&module, rule);
        assert_int_equal(why_size_of(&layout, globals[0].type), expected[rule][0]);
        assert_int_equal(why_size_of(&layout, globals[1].type), expected[rule][1]);
        assert_int_equal(why_offset_of(&layout, globals[2].type, 1), expected[rule][2]);
        assert_int_equal(why_offset_of(&layout, globals[3].type, 1), expected[rule][3]);
        why_layout_free(&layout);
    }
    llvm_module_free(&module);
}

TEST(a_long_chain_of_records_needs_no_deep_stack)
{
    enum {
        LENGTH = 50000
    };
    struct buffer text = {0};
    for (int i = 0; i < LENGTH; i++)
        buffer_printf(&text,
                      "!%d = !DICompositeType(tag: DW_TAG_structure_type, size: 64, elements: "
                      "!{!DIDerivedType(tag: DW_TAG_member, size: 64, baseType: "
                      "!DIDerivedType(tag: DW_TAG_pointer_type, baseType: !%d))})\n",
                      i, (i + 1) % LENGTH);
    struct llvm_module module = read_well(buffer_text(&text));
    struct why_layout layout = why_lay_out(&module, WHY_LAYOUT_TIGHT);
    struct types types = {0};
    struct why_sources sources = {.image = image_create(NULL, "p.why")};
    why_sources_enter(&sources, &module, "p.ll");
    struct why_types *converter = why_types_create(&types, &sources, &module, &layout, 1, true);
    assert_false(why_type_of(converter, module.nodes.items[0])->is_incomplete);
    assert_int_equal(types.all.count, 2 * LENGTH);
    why_types_destroy(converter);
    why_sources_finish(&sources);
    image_release(sources.image);
    types_free(&types);
    why_layout_free(&layout);
    llvm_module_free(&module);
    buffer_free(&text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(old_and_new_spellings_mean_the_same),
        cmocka_unit_test(operands_are_read_past_attributes_and_casts),
        cmocka_unit_test(damage_has_a_cause),
        cmocka_unit_test(depth_is_limited),
        cmocka_unit_test(each_rule_lays_structs_out_in_its_way),
        cmocka_unit_test(a_long_chain_of_records_needs_no_deep_stack),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
