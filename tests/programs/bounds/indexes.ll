; ModuleID = 'indexes.c'
source_filename = "indexes.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.record = type { [8 x i8], i64, [4 x i16], [3 x [2 x i32]], [2 x i64] }
%struct.pair = type { i64, [8 x i8], [8 x i8] }
%union.either = type { [2 x i64] }
%struct.message = type { i64, [4 x i8] }
%struct.aligned_message = type { i64, [4 x i8], [20 x i8] }

@several = global [3 x %struct.record] zeroinitializer, align 8, !dbg !0
@table = global [2 x [3 x i32]] zeroinitializer, align 4, !dbg !68
@one = global %struct.record zeroinitializer, align 8, !dbg !25
@odd = global [5 x i8] zeroinitializer, align 1, !dbg !63
@both = global %struct.pair zeroinitializer, align 8, !dbg !45
@pool = global [16 x i64] zeroinitializer, align 8, !dbg !58
@choice = global %union.either zeroinitializer, align 8, !dbg !52

; Function Attrs: noinline nounwind optnone
define void @first_member(%struct.record* %0, i64 signext %1) #0 !dbg !80 {
  %3 = alloca %struct.record*, align 8
  %4 = alloca i64, align 8
  store %struct.record* %0, %struct.record** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.record** %3, metadata !84, metadata !DIExpression()), !dbg !85
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !86, metadata !DIExpression()), !dbg !87
  %5 = load %struct.record*, %struct.record** %3, align 8, !dbg !88
  %6 = getelementptr inbounds %struct.record, %struct.record* %5, i32 0, i32 0, !dbg !89
  %7 = load i64, i64* %4, align 8, !dbg !90
  %8 = getelementptr inbounds [8 x i8], [8 x i8]* %6, i64 0, i64 %7, !dbg !88
  store i8 97, i8* %8, align 1, !dbg !91
  ret void, !dbg !92
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define i64 @later_member(%struct.record* %0, i32 signext %1) #0 !dbg !93 {
  %3 = alloca %struct.record*, align 8
  %4 = alloca i32, align 4
  store %struct.record* %0, %struct.record** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.record** %3, metadata !96, metadata !DIExpression()), !dbg !97
  store i32 %1, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !98, metadata !DIExpression()), !dbg !99
  %5 = load %struct.record*, %struct.record** %3, align 8, !dbg !100
  %6 = getelementptr inbounds %struct.record, %struct.record* %5, i32 0, i32 2, !dbg !101
  %7 = load i32, i32* %4, align 4, !dbg !102
  %8 = sext i32 %7 to i64, !dbg !100
  %9 = getelementptr inbounds [4 x i16], [4 x i16]* %6, i64 0, i64 %8, !dbg !100
  %10 = load i16, i16* %9, align 2, !dbg !103
  %11 = sext i16 %10 to i32, !dbg !103
  %12 = add nsw i32 %11, 2, !dbg !103
  %13 = trunc i32 %12 to i16, !dbg !103
  store i16 %13, i16* %9, align 2, !dbg !103
  %14 = load %struct.record*, %struct.record** %3, align 8, !dbg !104
  %15 = getelementptr inbounds %struct.record, %struct.record* %14, i32 0, i32 1, !dbg !105
  %16 = load i64, i64* %15, align 8, !dbg !105
  ret i64 %16, !dbg !106
}

; Function Attrs: noinline nounwind optnone
define void @rows(%struct.record* %0, i64 signext %1, i64 signext %2) #0 !dbg !107 {
  %4 = alloca %struct.record*, align 8
  %5 = alloca i64, align 8
  %6 = alloca i64, align 8
  store %struct.record* %0, %struct.record** %4, align 8
  call void @llvm.dbg.declare(metadata %struct.record** %4, metadata !110, metadata !DIExpression()), !dbg !111
  store i64 %1, i64* %5, align 8
  call void @llvm.dbg.declare(metadata i64* %5, metadata !112, metadata !DIExpression()), !dbg !113
  store i64 %2, i64* %6, align 8
  call void @llvm.dbg.declare(metadata i64* %6, metadata !114, metadata !DIExpression()), !dbg !115
  %7 = load %struct.record*, %struct.record** %4, align 8, !dbg !116
  %8 = getelementptr inbounds %struct.record, %struct.record* %7, i32 0, i32 3, !dbg !117
  %9 = load i64, i64* %5, align 8, !dbg !118
  %10 = getelementptr inbounds [3 x [2 x i32]], [3 x [2 x i32]]* %8, i64 0, i64 %9, !dbg !116
  %11 = load i64, i64* %6, align 8, !dbg !119
  %12 = getelementptr inbounds [2 x i32], [2 x i32]* %10, i64 0, i64 %11, !dbg !116
  store i32 1, i32* %12, align 4, !dbg !120
  ret void, !dbg !121
}

; Function Attrs: noinline nounwind optnone
define i64 @of_an_element(i64 signext %0, i64 signext %1) #0 !dbg !122 {
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !125, metadata !DIExpression()), !dbg !126
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !127, metadata !DIExpression()), !dbg !128
  %5 = load i64, i64* %3, align 8, !dbg !129
  %6 = getelementptr inbounds [3 x %struct.record], [3 x %struct.record]* @several, i64 0, i64 %5, !dbg !130
  %7 = getelementptr inbounds %struct.record, %struct.record* %6, i32 0, i32 2, !dbg !131
  %8 = load i64, i64* %4, align 8, !dbg !132
  %9 = getelementptr inbounds [4 x i16], [4 x i16]* %7, i64 0, i64 %8, !dbg !130
  %10 = load i16, i16* %9, align 2, !dbg !130
  %11 = sext i16 %10 to i64, !dbg !130
  ret i64 %11, !dbg !133
}

; Function Attrs: noinline nounwind optnone
define signext i32 @rows_of_a_global(i64 signext %0, i64 signext %1) #0 !dbg !134 {
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !137, metadata !DIExpression()), !dbg !138
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !139, metadata !DIExpression()), !dbg !140
  %5 = load i64, i64* %3, align 8, !dbg !141
  %6 = getelementptr inbounds [2 x [3 x i32]], [2 x [3 x i32]]* @table, i64 0, i64 %5, !dbg !142
  %7 = load i64, i64* %4, align 8, !dbg !143
  %8 = getelementptr inbounds [3 x i32], [3 x i32]* %6, i64 0, i64 %7, !dbg !142
  %9 = load i32, i32* %8, align 4, !dbg !142
  ret i32 %9, !dbg !144
}

; Function Attrs: noinline nounwind optnone
define void @before_more_bytes(%struct.pair* %0, i64 signext %1) #0 !dbg !145 {
  %3 = alloca %struct.pair*, align 8
  %4 = alloca i64, align 8
  store %struct.pair* %0, %struct.pair** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.pair** %3, metadata !149, metadata !DIExpression()), !dbg !150
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !151, metadata !DIExpression()), !dbg !152
  %5 = load %struct.pair*, %struct.pair** %3, align 8, !dbg !153
  %6 = getelementptr inbounds %struct.pair, %struct.pair* %5, i32 0, i32 1, !dbg !154
  %7 = load i64, i64* %4, align 8, !dbg !155
  %8 = getelementptr inbounds [8 x i8], [8 x i8]* %6, i64 0, i64 %7, !dbg !153
  store i8 1, i8* %8, align 1, !dbg !156
  ret void, !dbg !157
}

; Function Attrs: noinline nounwind optnone
define void @never_called(%struct.record* %0) #0 !dbg !158 {
  %2 = alloca %struct.record*, align 8
  store %struct.record* %0, %struct.record** %2, align 8
  call void @llvm.dbg.declare(metadata %struct.record** %2, metadata !161, metadata !DIExpression()), !dbg !162
  %3 = load %struct.record*, %struct.record** %2, align 8, !dbg !163
  %4 = getelementptr inbounds %struct.record, %struct.record* %3, i32 0, i32 2, !dbg !164
  %5 = getelementptr inbounds [4 x i16], [4 x i16]* %4, i64 0, i64 3, !dbg !163
  store i16 1, i16* %5, align 2, !dbg !165
  %6 = load %struct.record*, %struct.record** %2, align 8, !dbg !166
  %7 = getelementptr inbounds %struct.record, %struct.record* %6, i32 0, i32 2, !dbg !167
  %8 = getelementptr inbounds [4 x i16], [4 x i16]* %7, i64 0, i64 4, !dbg !166
  store i16 2, i16* %8, align 8, !dbg !168
  %9 = load %struct.record*, %struct.record** %2, align 8, !dbg !169
  %10 = getelementptr inbounds %struct.record, %struct.record* %9, i32 0, i32 2, !dbg !170
  %11 = getelementptr inbounds [4 x i16], [4 x i16]* %10, i64 0, i64 -1, !dbg !169
  store i16 3, i16* %11, align 2, !dbg !171
  store i16 4, i16* getelementptr inbounds (%struct.record, %struct.record* @one, i32 0, i32 2, i64 5), align 2, !dbg !172
  ret void, !dbg !173
}

; Function Attrs: noinline nounwind optnone
define i64 @whole_objects(i64 signext %0) #0 !dbg !174 {
  %2 = alloca i64, align 8
  %3 = alloca [3 x i8], align 1
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !177, metadata !DIExpression()), !dbg !178
  call void @llvm.dbg.declare(metadata [3 x i8]* %3, metadata !179, metadata !DIExpression()), !dbg !182
  %4 = load i64, i64* %2, align 8, !dbg !183
  %5 = getelementptr inbounds [3 x i8], [3 x i8]* %3, i64 0, i64 %4, !dbg !184
  store volatile i8 1, i8* %5, align 1, !dbg !185
  %6 = load i64, i64* %2, align 8, !dbg !186
  %7 = getelementptr inbounds [5 x i8], [5 x i8]* @odd, i64 0, i64 %6, !dbg !187
  %8 = load i8, i8* %7, align 1, !dbg !187
  %9 = sext i8 %8 to i32, !dbg !187
  %10 = load i64, i64* %2, align 8, !dbg !188
  %11 = getelementptr inbounds [3 x i8], [3 x i8]* %3, i64 0, i64 %10, !dbg !189
  %12 = load volatile i8, i8* %11, align 1, !dbg !189
  %13 = sext i8 %12 to i32, !dbg !189
  %14 = add nsw i32 %9, %13, !dbg !190
  %15 = sext i32 %14 to i64, !dbg !187
  ret i64 %15, !dbg !191
}

; Function Attrs: noinline nounwind optnone
define void @flexible(%struct.message* %0, %struct.aligned_message* %1, i64 signext %2) #0 !dbg !192 {
  %4 = alloca %struct.message*, align 8
  %5 = alloca %struct.aligned_message*, align 8
  %6 = alloca i64, align 8
  store %struct.message* %0, %struct.message** %4, align 8
  call void @llvm.dbg.declare(metadata %struct.message** %4, metadata !195, metadata !DIExpression()), !dbg !196
  store %struct.aligned_message* %1, %struct.aligned_message** %5, align 8
  call void @llvm.dbg.declare(metadata %struct.aligned_message** %5, metadata !197, metadata !DIExpression()), !dbg !198
  store i64 %2, i64* %6, align 8
  call void @llvm.dbg.declare(metadata i64* %6, metadata !199, metadata !DIExpression()), !dbg !200
  %7 = load %struct.message*, %struct.message** %4, align 8, !dbg !201
  %8 = getelementptr inbounds %struct.message, %struct.message* %7, i32 0, i32 1, !dbg !202
  %9 = load i64, i64* %6, align 8, !dbg !203
  %10 = getelementptr inbounds [4 x i8], [4 x i8]* %8, i64 0, i64 %9, !dbg !201
  store i8 1, i8* %10, align 1, !dbg !204
  %11 = load %struct.aligned_message*, %struct.aligned_message** %5, align 8, !dbg !205
  %12 = getelementptr inbounds %struct.aligned_message, %struct.aligned_message* %11, i32 0, i32 1, !dbg !206
  %13 = load i64, i64* %6, align 8, !dbg !207
  %14 = getelementptr inbounds [4 x i8], [4 x i8]* %12, i64 0, i64 %13, !dbg !205
  store i8 2, i8* %14, align 1, !dbg !208
  ret void, !dbg !209
}

; Function Attrs: noinline nounwind optnone
define void @in_a_union(%union.either* %0, i64 signext %1) #0 !dbg !210 {
  %3 = alloca %union.either*, align 8
  %4 = alloca i64, align 8
  store %union.either* %0, %union.either** %3, align 8
  call void @llvm.dbg.declare(metadata %union.either** %3, metadata !214, metadata !DIExpression()), !dbg !215
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !216, metadata !DIExpression()), !dbg !217
  %5 = load %union.either*, %union.either** %3, align 8, !dbg !218
  %6 = bitcast %union.either* %5 to [4 x i8]*, !dbg !219
  %7 = load i64, i64* %4, align 8, !dbg !220
  %8 = getelementptr inbounds [4 x i8], [4 x i8]* %6, i64 0, i64 %7, !dbg !218
  store i8 1, i8* %8, align 1, !dbg !221
  ret void, !dbg !222
}

; Function Attrs: noinline nounwind optnone
define i64 @from_the_end(%struct.record* %0, i64 signext %1) #0 !dbg !223 {
  %3 = alloca %struct.record*, align 8
  %4 = alloca i64, align 8
  %5 = alloca i16*, align 8
  store %struct.record* %0, %struct.record** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.record** %3, metadata !226, metadata !DIExpression()), !dbg !227
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !228, metadata !DIExpression()), !dbg !229
  call void @llvm.dbg.declare(metadata i16** %5, metadata !230, metadata !DIExpression()), !dbg !232
  %6 = load %struct.record*, %struct.record** %3, align 8, !dbg !233
  %7 = getelementptr inbounds %struct.record, %struct.record* %6, i32 0, i32 2, !dbg !234
  %8 = load i64, i64* %4, align 8, !dbg !235
  %9 = getelementptr inbounds [4 x i16], [4 x i16]* %7, i64 0, i64 %8, !dbg !233
  store i16* %9, i16** %5, align 8, !dbg !232
  %10 = load i16*, i16** %5, align 8, !dbg !236
  %11 = getelementptr inbounds i16, i16* %10, i64 -1, !dbg !236
  %12 = load i16, i16* %11, align 2, !dbg !236
  %13 = sext i16 %12 to i64, !dbg !236
  ret i64 %13, !dbg !237
}

; Function Attrs: noinline nounwind optnone
define void @as_bytes(%struct.record* %0, i64 signext %1) #0 !dbg !238 {
  %3 = alloca %struct.record*, align 8
  %4 = alloca i64, align 8
  store %struct.record* %0, %struct.record** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.record** %3, metadata !239, metadata !DIExpression()), !dbg !240
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !241, metadata !DIExpression()), !dbg !242
  %5 = load %struct.record*, %struct.record** %3, align 8, !dbg !243
  %6 = bitcast %struct.record* %5 to i8*, !dbg !244
  %7 = load i64, i64* %4, align 8, !dbg !245
  %8 = getelementptr inbounds i8, i8* %6, i64 %7, !dbg !244
  store i8 0, i8* %8, align 1, !dbg !246
  ret void, !dbg !247
}

; Function Attrs: noinline nounwind optnone
define void @from_a_member_on(%struct.pair* %0, i64 signext %1) #0 !dbg !248 {
  %3 = alloca %struct.pair*, align 8
  %4 = alloca i64, align 8
  %5 = alloca i8*, align 8
  store %struct.pair* %0, %struct.pair** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.pair** %3, metadata !249, metadata !DIExpression()), !dbg !250
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !251, metadata !DIExpression()), !dbg !252
  call void @llvm.dbg.declare(metadata i8** %5, metadata !253, metadata !DIExpression()), !dbg !254
  %6 = load %struct.pair*, %struct.pair** %3, align 8, !dbg !255
  %7 = bitcast %struct.pair* %6 to i8*, !dbg !256
  %8 = getelementptr inbounds i8, i8* %7, i64 8, !dbg !257
  store i8* %8, i8** %5, align 8, !dbg !254
  %9 = load i8*, i8** %5, align 8, !dbg !258
  %10 = load i64, i64* %4, align 8, !dbg !259
  %11 = getelementptr inbounds i8, i8* %9, i64 %10, !dbg !258
  store i8 0, i8* %11, align 1, !dbg !260
  ret void, !dbg !261
}

; Function Attrs: noinline nounwind optnone
define signext i32 @flat(i64 signext %0) #0 !dbg !262 {
  %2 = alloca i64, align 8
  %3 = alloca i32*, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !265, metadata !DIExpression()), !dbg !266
  call void @llvm.dbg.declare(metadata i32** %3, metadata !267, metadata !DIExpression()), !dbg !268
  store i32* getelementptr inbounds ([2 x [3 x i32]], [2 x [3 x i32]]* @table, i32 0, i32 0, i32 0), i32** %3, align 8, !dbg !268
  %4 = load i32*, i32** %3, align 8, !dbg !269
  %5 = load i64, i64* %2, align 8, !dbg !270
  %6 = getelementptr inbounds i32, i32* %4, i64 %5, !dbg !269
  %7 = load i32, i32* %6, align 4, !dbg !269
  ret i32 %7, !dbg !271
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !272 {
  call void @first_member(%struct.record* @one, i64 signext 7) #2, !dbg !275
  %1 = call i64 @later_member(%struct.record* @one, i32 signext 3) #2, !dbg !276
  call void @rows(%struct.record* @one, i64 signext 2, i64 signext 1) #2, !dbg !277
  call void @before_more_bytes(%struct.pair* @both, i64 signext 7) #2, !dbg !278
  call void @flexible(%struct.message* bitcast ([16 x i64]* @pool to %struct.message*), %struct.aligned_message* bitcast ([16 x i64]* @pool to %struct.aligned_message*), i64 signext 40) #2, !dbg !279
  call void @in_a_union(%union.either* @choice, i64 signext 3) #2, !dbg !280
  call void @as_bytes(%struct.record* @one, i64 signext 20) #2, !dbg !281
  call void @from_a_member_on(%struct.pair* @both, i64 signext 15) #2, !dbg !282
  %2 = call i64 @of_an_element(i64 signext 2, i64 signext 3) #2, !dbg !283
  %3 = call signext i32 @rows_of_a_global(i64 signext 1, i64 signext 2) #2, !dbg !284
  %4 = sext i32 %3 to i64, !dbg !284
  %5 = add nsw i64 %2, %4, !dbg !285
  %6 = call i64 @whole_objects(i64 signext 2) #2, !dbg !286
  %7 = add nsw i64 %5, %6, !dbg !287
  %8 = call i64 @from_the_end(%struct.record* @one, i64 signext 4) #2, !dbg !288
  %9 = add nsw i64 %7, %8, !dbg !289
  %10 = call signext i32 @flat(i64 signext 5) #2, !dbg !290
  %11 = sext i32 %10 to i64, !dbg !290
  %12 = add nsw i64 %9, %11, !dbg !291
  %13 = sub nsw i64 %12, 3, !dbg !292
  %14 = trunc i64 %13 to i32, !dbg !283
  ret i32 %14, !dbg !293
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!74, !75, !76, !77, !78}
!llvm.ident = !{!79}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "several", scope: !2, file: !3, line: 37, type: !72, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !24, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "indexes.c", directory: ".")
!4 = !{}
!5 = !{!6, !8, !10, !19}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!11 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "message", file: !3, line: 15, size: 128, elements: !12)
!12 = !{!13, !15}
!13 = !DIDerivedType(tag: DW_TAG_member, name: "length", scope: !11, file: !3, line: 16, baseType: !14, size: 64)
!14 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!15 = !DIDerivedType(tag: DW_TAG_member, name: "text", scope: !11, file: !3, line: 17, baseType: !16, size: 32, offset: 64)
!16 = !DICompositeType(tag: DW_TAG_array_type, baseType: !7, size: 32, elements: !17)
!17 = !{!18}
!18 = !DISubrange(count: 4)
!19 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !20, size: 64)
!20 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "aligned_message", file: !3, line: 20, size: 256, align: 256, elements: !21)
!21 = !{!22, !23}
!22 = !DIDerivedType(tag: DW_TAG_member, name: "length", scope: !20, file: !3, line: 21, baseType: !14, size: 64)
!23 = !DIDerivedType(tag: DW_TAG_member, name: "text", scope: !20, file: !3, line: 22, baseType: !16, size: 32, offset: 64)
!24 = !{!25, !0, !45, !52, !58, !63, !68}
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(name: "one", scope: !2, file: !3, line: 36, type: !27, isLocal: false, isDefinition: true)
!27 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "record", file: !3, line: 7, size: 512, elements: !28)
!28 = !{!29, !33, !34, !37, !42}
!29 = !DIDerivedType(tag: DW_TAG_member, name: "name", scope: !27, file: !3, line: 8, baseType: !30, size: 64)
!30 = !DICompositeType(tag: DW_TAG_array_type, baseType: !7, size: 64, elements: !31)
!31 = !{!32}
!32 = !DISubrange(count: 8)
!33 = !DIDerivedType(tag: DW_TAG_member, name: "id", scope: !27, file: !3, line: 9, baseType: !14, size: 64, offset: 64)
!34 = !DIDerivedType(tag: DW_TAG_member, name: "marks", scope: !27, file: !3, line: 10, baseType: !35, size: 64, offset: 128)
!35 = !DICompositeType(tag: DW_TAG_array_type, baseType: !36, size: 64, elements: !17)
!36 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!37 = !DIDerivedType(tag: DW_TAG_member, name: "grid", scope: !27, file: !3, line: 11, baseType: !38, size: 192, offset: 192)
!38 = !DICompositeType(tag: DW_TAG_array_type, baseType: !9, size: 192, elements: !39)
!39 = !{!40, !41}
!40 = !DISubrange(count: 3)
!41 = !DISubrange(count: 2)
!42 = !DIDerivedType(tag: DW_TAG_member, name: "tail", scope: !27, file: !3, line: 12, baseType: !43, size: 128, offset: 384)
!43 = !DICompositeType(tag: DW_TAG_array_type, baseType: !14, size: 128, elements: !44)
!44 = !{!41}
!45 = !DIGlobalVariableExpression(var: !46, expr: !DIExpression())
!46 = distinct !DIGlobalVariable(name: "both", scope: !2, file: !3, line: 38, type: !47, isLocal: false, isDefinition: true)
!47 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "pair", file: !3, line: 25, size: 192, elements: !48)
!48 = !{!49, !50, !51}
!49 = !DIDerivedType(tag: DW_TAG_member, name: "key", scope: !47, file: !3, line: 26, baseType: !14, size: 64)
!50 = !DIDerivedType(tag: DW_TAG_member, name: "left", scope: !47, file: !3, line: 27, baseType: !30, size: 64, offset: 64)
!51 = !DIDerivedType(tag: DW_TAG_member, name: "right", scope: !47, file: !3, line: 28, baseType: !30, size: 64, offset: 128)
!52 = !DIGlobalVariableExpression(var: !53, expr: !DIExpression())
!53 = distinct !DIGlobalVariable(name: "choice", scope: !2, file: !3, line: 39, type: !54, isLocal: false, isDefinition: true)
!54 = distinct !DICompositeType(tag: DW_TAG_union_type, name: "either", file: !3, line: 31, size: 128, elements: !55)
!55 = !{!56, !57}
!56 = !DIDerivedType(tag: DW_TAG_member, name: "bytes", scope: !54, file: !3, line: 32, baseType: !16, size: 32)
!57 = !DIDerivedType(tag: DW_TAG_member, name: "words", scope: !54, file: !3, line: 33, baseType: !43, size: 128)
!58 = !DIGlobalVariableExpression(var: !59, expr: !DIExpression())
!59 = distinct !DIGlobalVariable(name: "pool", scope: !2, file: !3, line: 40, type: !60, isLocal: false, isDefinition: true)
!60 = !DICompositeType(tag: DW_TAG_array_type, baseType: !14, size: 1024, elements: !61)
!61 = !{!62}
!62 = !DISubrange(count: 16)
!63 = !DIGlobalVariableExpression(var: !64, expr: !DIExpression())
!64 = distinct !DIGlobalVariable(name: "odd", scope: !2, file: !3, line: 41, type: !65, isLocal: false, isDefinition: true)
!65 = !DICompositeType(tag: DW_TAG_array_type, baseType: !7, size: 40, elements: !66)
!66 = !{!67}
!67 = !DISubrange(count: 5)
!68 = !DIGlobalVariableExpression(var: !69, expr: !DIExpression())
!69 = distinct !DIGlobalVariable(name: "table", scope: !2, file: !3, line: 42, type: !70, isLocal: false, isDefinition: true)
!70 = !DICompositeType(tag: DW_TAG_array_type, baseType: !9, size: 192, elements: !71)
!71 = !{!41, !40}
!72 = !DICompositeType(tag: DW_TAG_array_type, baseType: !27, size: 1536, elements: !73)
!73 = !{!40}
!74 = !{i32 7, !"Dwarf Version", i32 4}
!75 = !{i32 2, !"Debug Info Version", i32 3}
!76 = !{i32 1, !"wchar_size", i32 4}
!77 = !{i32 7, !"PIC Level", i32 1}
!78 = !{i32 7, !"frame-pointer", i32 2}
!79 = !{!"Debian clang version 13.0.1-11+b2"}
!80 = distinct !DISubprogram(name: "first_member", scope: !3, file: !3, line: 44, type: !81, scopeLine: 45, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!81 = !DISubroutineType(types: !82)
!82 = !{null, !83, !14}
!83 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !27, size: 64)
!84 = !DILocalVariable(name: "record", arg: 1, scope: !80, file: !3, line: 44, type: !83)
!85 = !DILocation(line: 44, column: 40, scope: !80)
!86 = !DILocalVariable(name: "i", arg: 2, scope: !80, file: !3, line: 44, type: !14)
!87 = !DILocation(line: 44, column: 53, scope: !80)
!88 = !DILocation(line: 46, column: 5, scope: !80)
!89 = !DILocation(line: 46, column: 13, scope: !80)
!90 = !DILocation(line: 46, column: 18, scope: !80)
!91 = !DILocation(line: 46, column: 21, scope: !80)
!92 = !DILocation(line: 47, column: 1, scope: !80)
!93 = distinct !DISubprogram(name: "later_member", scope: !3, file: !3, line: 49, type: !94, scopeLine: 50, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!94 = !DISubroutineType(types: !95)
!95 = !{!14, !83, !9}
!96 = !DILocalVariable(name: "record", arg: 1, scope: !93, file: !3, line: 49, type: !83)
!97 = !DILocation(line: 49, column: 40, scope: !93)
!98 = !DILocalVariable(name: "i", arg: 2, scope: !93, file: !3, line: 49, type: !9)
!99 = !DILocation(line: 49, column: 52, scope: !93)
!100 = !DILocation(line: 51, column: 5, scope: !93)
!101 = !DILocation(line: 51, column: 13, scope: !93)
!102 = !DILocation(line: 51, column: 19, scope: !93)
!103 = !DILocation(line: 51, column: 22, scope: !93)
!104 = !DILocation(line: 52, column: 12, scope: !93)
!105 = !DILocation(line: 52, column: 20, scope: !93)
!106 = !DILocation(line: 52, column: 5, scope: !93)
!107 = distinct !DISubprogram(name: "rows", scope: !3, file: !3, line: 55, type: !108, scopeLine: 56, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!108 = !DISubroutineType(types: !109)
!109 = !{null, !83, !14, !14}
!110 = !DILocalVariable(name: "record", arg: 1, scope: !107, file: !3, line: 55, type: !83)
!111 = !DILocation(line: 55, column: 32, scope: !107)
!112 = !DILocalVariable(name: "i", arg: 2, scope: !107, file: !3, line: 55, type: !14)
!113 = !DILocation(line: 55, column: 45, scope: !107)
!114 = !DILocalVariable(name: "j", arg: 3, scope: !107, file: !3, line: 55, type: !14)
!115 = !DILocation(line: 55, column: 53, scope: !107)
!116 = !DILocation(line: 57, column: 5, scope: !107)
!117 = !DILocation(line: 57, column: 13, scope: !107)
!118 = !DILocation(line: 57, column: 18, scope: !107)
!119 = !DILocation(line: 57, column: 21, scope: !107)
!120 = !DILocation(line: 57, column: 24, scope: !107)
!121 = !DILocation(line: 58, column: 1, scope: !107)
!122 = distinct !DISubprogram(name: "of_an_element", scope: !3, file: !3, line: 60, type: !123, scopeLine: 61, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!123 = !DISubroutineType(types: !124)
!124 = !{!14, !14, !14}
!125 = !DILocalVariable(name: "i", arg: 1, scope: !122, file: !3, line: 60, type: !14)
!126 = !DILocation(line: 60, column: 31, scope: !122)
!127 = !DILocalVariable(name: "j", arg: 2, scope: !122, file: !3, line: 60, type: !14)
!128 = !DILocation(line: 60, column: 39, scope: !122)
!129 = !DILocation(line: 62, column: 20, scope: !122)
!130 = !DILocation(line: 62, column: 12, scope: !122)
!131 = !DILocation(line: 62, column: 23, scope: !122)
!132 = !DILocation(line: 62, column: 29, scope: !122)
!133 = !DILocation(line: 62, column: 5, scope: !122)
!134 = distinct !DISubprogram(name: "rows_of_a_global", scope: !3, file: !3, line: 65, type: !135, scopeLine: 66, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!135 = !DISubroutineType(types: !136)
!136 = !{!9, !14, !14}
!137 = !DILocalVariable(name: "i", arg: 1, scope: !134, file: !3, line: 65, type: !14)
!138 = !DILocation(line: 65, column: 33, scope: !134)
!139 = !DILocalVariable(name: "j", arg: 2, scope: !134, file: !3, line: 65, type: !14)
!140 = !DILocation(line: 65, column: 41, scope: !134)
!141 = !DILocation(line: 67, column: 18, scope: !134)
!142 = !DILocation(line: 67, column: 12, scope: !134)
!143 = !DILocation(line: 67, column: 21, scope: !134)
!144 = !DILocation(line: 67, column: 5, scope: !134)
!145 = distinct !DISubprogram(name: "before_more_bytes", scope: !3, file: !3, line: 70, type: !146, scopeLine: 71, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!146 = !DISubroutineType(types: !147)
!147 = !{null, !148, !14}
!148 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !47, size: 64)
!149 = !DILocalVariable(name: "pair", arg: 1, scope: !145, file: !3, line: 70, type: !148)
!150 = !DILocation(line: 70, column: 43, scope: !145)
!151 = !DILocalVariable(name: "i", arg: 2, scope: !145, file: !3, line: 70, type: !14)
!152 = !DILocation(line: 70, column: 54, scope: !145)
!153 = !DILocation(line: 72, column: 5, scope: !145)
!154 = !DILocation(line: 72, column: 11, scope: !145)
!155 = !DILocation(line: 72, column: 16, scope: !145)
!156 = !DILocation(line: 72, column: 19, scope: !145)
!157 = !DILocation(line: 73, column: 1, scope: !145)
!158 = distinct !DISubprogram(name: "never_called", scope: !3, file: !3, line: 75, type: !159, scopeLine: 76, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!159 = !DISubroutineType(types: !160)
!160 = !{null, !83}
!161 = !DILocalVariable(name: "record", arg: 1, scope: !158, file: !3, line: 75, type: !83)
!162 = !DILocation(line: 75, column: 40, scope: !158)
!163 = !DILocation(line: 77, column: 5, scope: !158)
!164 = !DILocation(line: 77, column: 13, scope: !158)
!165 = !DILocation(line: 77, column: 22, scope: !158)
!166 = !DILocation(line: 78, column: 5, scope: !158)
!167 = !DILocation(line: 78, column: 13, scope: !158)
!168 = !DILocation(line: 78, column: 22, scope: !158)
!169 = !DILocation(line: 79, column: 5, scope: !158)
!170 = !DILocation(line: 79, column: 13, scope: !158)
!171 = !DILocation(line: 79, column: 23, scope: !158)
!172 = !DILocation(line: 80, column: 18, scope: !158)
!173 = !DILocation(line: 81, column: 1, scope: !158)
!174 = distinct !DISubprogram(name: "whole_objects", scope: !3, file: !3, line: 83, type: !175, scopeLine: 84, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!175 = !DISubroutineType(types: !176)
!176 = !{!14, !14}
!177 = !DILocalVariable(name: "i", arg: 1, scope: !174, file: !3, line: 83, type: !14)
!178 = !DILocation(line: 83, column: 31, scope: !174)
!179 = !DILocalVariable(name: "few", scope: !174, file: !3, line: 85, type: !180)
!180 = !DICompositeType(tag: DW_TAG_array_type, baseType: !181, size: 24, elements: !73)
!181 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !7)
!182 = !DILocation(line: 85, column: 19, scope: !174)
!183 = !DILocation(line: 86, column: 9, scope: !174)
!184 = !DILocation(line: 86, column: 5, scope: !174)
!185 = !DILocation(line: 86, column: 12, scope: !174)
!186 = !DILocation(line: 87, column: 16, scope: !174)
!187 = !DILocation(line: 87, column: 12, scope: !174)
!188 = !DILocation(line: 87, column: 25, scope: !174)
!189 = !DILocation(line: 87, column: 21, scope: !174)
!190 = !DILocation(line: 87, column: 19, scope: !174)
!191 = !DILocation(line: 87, column: 5, scope: !174)
!192 = distinct !DISubprogram(name: "flexible", scope: !3, file: !3, line: 90, type: !193, scopeLine: 91, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!193 = !DISubroutineType(types: !194)
!194 = !{null, !10, !19, !14}
!195 = !DILocalVariable(name: "plain", arg: 1, scope: !192, file: !3, line: 90, type: !10)
!196 = !DILocation(line: 90, column: 37, scope: !192)
!197 = !DILocalVariable(name: "aligned", arg: 2, scope: !192, file: !3, line: 90, type: !19)
!198 = !DILocation(line: 90, column: 68, scope: !192)
!199 = !DILocalVariable(name: "i", arg: 3, scope: !192, file: !3, line: 90, type: !14)
!200 = !DILocation(line: 90, column: 82, scope: !192)
!201 = !DILocation(line: 92, column: 5, scope: !192)
!202 = !DILocation(line: 92, column: 12, scope: !192)
!203 = !DILocation(line: 92, column: 17, scope: !192)
!204 = !DILocation(line: 92, column: 20, scope: !192)
!205 = !DILocation(line: 93, column: 5, scope: !192)
!206 = !DILocation(line: 93, column: 14, scope: !192)
!207 = !DILocation(line: 93, column: 19, scope: !192)
!208 = !DILocation(line: 93, column: 22, scope: !192)
!209 = !DILocation(line: 94, column: 1, scope: !192)
!210 = distinct !DISubprogram(name: "in_a_union", scope: !3, file: !3, line: 96, type: !211, scopeLine: 97, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!211 = !DISubroutineType(types: !212)
!212 = !{null, !213, !14}
!213 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !54, size: 64)
!214 = !DILocalVariable(name: "either", arg: 1, scope: !210, file: !3, line: 96, type: !213)
!215 = !DILocation(line: 96, column: 37, scope: !210)
!216 = !DILocalVariable(name: "i", arg: 2, scope: !210, file: !3, line: 96, type: !14)
!217 = !DILocation(line: 96, column: 50, scope: !210)
!218 = !DILocation(line: 98, column: 5, scope: !210)
!219 = !DILocation(line: 98, column: 13, scope: !210)
!220 = !DILocation(line: 98, column: 19, scope: !210)
!221 = !DILocation(line: 98, column: 22, scope: !210)
!222 = !DILocation(line: 99, column: 1, scope: !210)
!223 = distinct !DISubprogram(name: "from_the_end", scope: !3, file: !3, line: 101, type: !224, scopeLine: 102, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!224 = !DISubroutineType(types: !225)
!225 = !{!14, !83, !14}
!226 = !DILocalVariable(name: "record", arg: 1, scope: !223, file: !3, line: 101, type: !83)
!227 = !DILocation(line: 101, column: 40, scope: !223)
!228 = !DILocalVariable(name: "count", arg: 2, scope: !223, file: !3, line: 101, type: !14)
!229 = !DILocation(line: 101, column: 53, scope: !223)
!230 = !DILocalVariable(name: "end", scope: !223, file: !3, line: 103, type: !231)
!231 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !36, size: 64)
!232 = !DILocation(line: 103, column: 12, scope: !223)
!233 = !DILocation(line: 103, column: 19, scope: !223)
!234 = !DILocation(line: 103, column: 27, scope: !223)
!235 = !DILocation(line: 103, column: 33, scope: !223)
!236 = !DILocation(line: 104, column: 12, scope: !223)
!237 = !DILocation(line: 104, column: 5, scope: !223)
!238 = distinct !DISubprogram(name: "as_bytes", scope: !3, file: !3, line: 107, type: !81, scopeLine: 108, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!239 = !DILocalVariable(name: "record", arg: 1, scope: !238, file: !3, line: 107, type: !83)
!240 = !DILocation(line: 107, column: 36, scope: !238)
!241 = !DILocalVariable(name: "i", arg: 2, scope: !238, file: !3, line: 107, type: !14)
!242 = !DILocation(line: 107, column: 49, scope: !238)
!243 = !DILocation(line: 109, column: 14, scope: !238)
!244 = !DILocation(line: 109, column: 5, scope: !238)
!245 = !DILocation(line: 109, column: 22, scope: !238)
!246 = !DILocation(line: 109, column: 25, scope: !238)
!247 = !DILocation(line: 110, column: 1, scope: !238)
!248 = distinct !DISubprogram(name: "from_a_member_on", scope: !3, file: !3, line: 112, type: !146, scopeLine: 113, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!249 = !DILocalVariable(name: "pair", arg: 1, scope: !248, file: !3, line: 112, type: !148)
!250 = !DILocation(line: 112, column: 42, scope: !248)
!251 = !DILocalVariable(name: "i", arg: 2, scope: !248, file: !3, line: 112, type: !14)
!252 = !DILocation(line: 112, column: 53, scope: !248)
!253 = !DILocalVariable(name: "bytes", scope: !248, file: !3, line: 114, type: !6)
!254 = !DILocation(line: 114, column: 11, scope: !248)
!255 = !DILocation(line: 114, column: 27, scope: !248)
!256 = !DILocation(line: 114, column: 19, scope: !248)
!257 = !DILocation(line: 114, column: 32, scope: !248)
!258 = !DILocation(line: 115, column: 5, scope: !248)
!259 = !DILocation(line: 115, column: 11, scope: !248)
!260 = !DILocation(line: 115, column: 14, scope: !248)
!261 = !DILocation(line: 116, column: 1, scope: !248)
!262 = distinct !DISubprogram(name: "flat", scope: !3, file: !3, line: 118, type: !263, scopeLine: 119, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!263 = !DISubroutineType(types: !264)
!264 = !{!9, !14}
!265 = !DILocalVariable(name: "i", arg: 1, scope: !262, file: !3, line: 118, type: !14)
!266 = !DILocation(line: 118, column: 21, scope: !262)
!267 = !DILocalVariable(name: "cells", scope: !262, file: !3, line: 120, type: !8)
!268 = !DILocation(line: 120, column: 10, scope: !262)
!269 = !DILocation(line: 121, column: 12, scope: !262)
!270 = !DILocation(line: 121, column: 18, scope: !262)
!271 = !DILocation(line: 121, column: 5, scope: !262)
!272 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 124, type: !273, scopeLine: 125, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!273 = !DISubroutineType(types: !274)
!274 = !{!9}
!275 = !DILocation(line: 126, column: 5, scope: !272)
!276 = !DILocation(line: 127, column: 5, scope: !272)
!277 = !DILocation(line: 128, column: 5, scope: !272)
!278 = !DILocation(line: 129, column: 5, scope: !272)
!279 = !DILocation(line: 130, column: 5, scope: !272)
!280 = !DILocation(line: 131, column: 5, scope: !272)
!281 = !DILocation(line: 132, column: 5, scope: !272)
!282 = !DILocation(line: 133, column: 5, scope: !272)
!283 = !DILocation(line: 134, column: 12, scope: !272)
!284 = !DILocation(line: 134, column: 34, scope: !272)
!285 = !DILocation(line: 134, column: 32, scope: !272)
!286 = !DILocation(line: 134, column: 59, scope: !272)
!287 = !DILocation(line: 134, column: 57, scope: !272)
!288 = !DILocation(line: 135, column: 12, scope: !272)
!289 = !DILocation(line: 134, column: 76, scope: !272)
!290 = !DILocation(line: 135, column: 36, scope: !272)
!291 = !DILocation(line: 135, column: 34, scope: !272)
!292 = !DILocation(line: 135, column: 44, scope: !272)
!293 = !DILocation(line: 134, column: 5, scope: !272)
