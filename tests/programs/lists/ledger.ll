; ModuleID = 'ledger.cpp'
source_filename = "ledger.cpp"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.Entry = type { i64, i32, i32, [8 x i8], i8, %struct.Entry* }

$_ZN5Entry6scaledEi = comdat any

@entries = global [3 x %struct.Entry] zeroinitializer, align 8, !dbg !0
@mark = global i8 0, align 1, !dbg !11
@.str = private unnamed_addr constant [5 x i8] c"rent\00", align 1
@.str.1 = private unnamed_addr constant [5 x i8] c"pay\0A\00", align 1

; Function Attrs: mustprogress noinline nounwind optnone
define i8* @_Z6renameP5EntryPKc(%struct.Entry* %0, i8* %1) #0 !dbg !43 {
  %3 = alloca %struct.Entry*, align 8
  %4 = alloca i8*, align 8
  %5 = alloca i32, align 4
  store %struct.Entry* %0, %struct.Entry** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.Entry** %3, metadata !49, metadata !DIExpression()), !dbg !50
  store i8* %1, i8** %4, align 8
  call void @llvm.dbg.declare(metadata i8** %4, metadata !51, metadata !DIExpression()), !dbg !52
  call void @llvm.dbg.declare(metadata i32* %5, metadata !53, metadata !DIExpression()), !dbg !55
  store i32 0, i32* %5, align 4, !dbg !55
  br label %6, !dbg !56

6:                                                ; preds = %19, %2
  %7 = load i8*, i8** %4, align 8, !dbg !57
  %8 = load i32, i32* %5, align 4, !dbg !59
  %9 = sext i32 %8 to i64, !dbg !57
  %10 = getelementptr inbounds i8, i8* %7, i64 %9, !dbg !57
  %11 = load i8, i8* %10, align 1, !dbg !57
  %12 = load %struct.Entry*, %struct.Entry** %3, align 8, !dbg !60
  %13 = getelementptr inbounds %struct.Entry, %struct.Entry* %12, i32 0, i32 3, !dbg !61
  %14 = load i32, i32* %5, align 4, !dbg !62
  %15 = sext i32 %14 to i64, !dbg !60
  %16 = getelementptr inbounds [8 x i8], [8 x i8]* %13, i64 0, i64 %15, !dbg !60
  store i8 %11, i8* %16, align 1, !dbg !63
  %17 = icmp ne i8 %11, 0, !dbg !64
  br i1 %17, label %18, label %22, !dbg !65

18:                                               ; preds = %6
  br label %19, !dbg !66

19:                                               ; preds = %18
  %20 = load i32, i32* %5, align 4, !dbg !67
  %21 = add nsw i32 %20, 1, !dbg !67
  store i32 %21, i32* %5, align 4, !dbg !67
  br label %6, !dbg !68, !llvm.loop !69

22:                                               ; preds = %6
  %23 = load %struct.Entry*, %struct.Entry** %3, align 8, !dbg !72
  %24 = getelementptr inbounds %struct.Entry, %struct.Entry* %23, i32 0, i32 3, !dbg !73
  %25 = getelementptr inbounds [8 x i8], [8 x i8]* %24, i64 0, i64 0, !dbg !72
  ret i8* %25, !dbg !74
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: mustprogress noinline nounwind optnone
define zeroext i1 @_Z4postR5Entry4Kindijc(%struct.Entry* nonnull align 8 dereferenceable(40) %0, i32 signext %1, i32 signext %2, i32 signext %3, i8 signext %4) #0 !dbg !75 {
  %6 = alloca %struct.Entry*, align 8
  %7 = alloca i32, align 4
  %8 = alloca i32, align 4
  %9 = alloca i32, align 4
  %10 = alloca i8, align 1
  store %struct.Entry* %0, %struct.Entry** %6, align 8
  call void @llvm.dbg.declare(metadata %struct.Entry** %6, metadata !80, metadata !DIExpression()), !dbg !81
  store i32 %1, i32* %7, align 4
  call void @llvm.dbg.declare(metadata i32* %7, metadata !82, metadata !DIExpression()), !dbg !83
  store i32 %2, i32* %8, align 4
  call void @llvm.dbg.declare(metadata i32* %8, metadata !84, metadata !DIExpression()), !dbg !85
  store i32 %3, i32* %9, align 4
  call void @llvm.dbg.declare(metadata i32* %9, metadata !86, metadata !DIExpression()), !dbg !87
  store i8 %4, i8* %10, align 1
  call void @llvm.dbg.declare(metadata i8* %10, metadata !88, metadata !DIExpression()), !dbg !89
  %11 = load i32, i32* %8, align 4, !dbg !90
  %12 = sext i32 %11 to i64, !dbg !90
  %13 = load %struct.Entry*, %struct.Entry** %6, align 8, !dbg !91
  %14 = getelementptr inbounds %struct.Entry, %struct.Entry* %13, i32 0, i32 0, !dbg !92
  store i64 %12, i64* %14, align 8, !dbg !93
  %15 = load i32, i32* %7, align 4, !dbg !94
  %16 = load %struct.Entry*, %struct.Entry** %6, align 8, !dbg !95
  %17 = getelementptr inbounds %struct.Entry, %struct.Entry* %16, i32 0, i32 1, !dbg !96
  store i32 %15, i32* %17, align 8, !dbg !97
  %18 = load i32, i32* %9, align 4, !dbg !98
  %19 = load %struct.Entry*, %struct.Entry** %6, align 8, !dbg !99
  %20 = getelementptr inbounds %struct.Entry, %struct.Entry* %19, i32 0, i32 2, !dbg !100
  store i32 %18, i32* %20, align 4, !dbg !101
  %21 = load %struct.Entry*, %struct.Entry** %6, align 8, !dbg !102
  %22 = getelementptr inbounds %struct.Entry, %struct.Entry* %21, i32 0, i32 4, !dbg !103
  %23 = load i8, i8* %22, align 8, !dbg !104
  %24 = and i8 %23, -2, !dbg !104
  %25 = or i8 %24, 1, !dbg !104
  store i8 %25, i8* %22, align 8, !dbg !104
  %26 = load i32, i32* %8, align 4, !dbg !105
  %27 = load %struct.Entry*, %struct.Entry** %6, align 8, !dbg !106
  %28 = getelementptr inbounds %struct.Entry, %struct.Entry* %27, i32 0, i32 4, !dbg !107
  %29 = trunc i32 %26 to i8, !dbg !108
  %30 = load i8, i8* %28, align 8, !dbg !108
  %31 = and i8 %29, 31, !dbg !108
  %32 = shl i8 %31, 1, !dbg !108
  %33 = and i8 %30, -63, !dbg !108
  %34 = or i8 %33, %32, !dbg !108
  store i8 %34, i8* %28, align 8, !dbg !108
  %35 = load i8, i8* %10, align 1, !dbg !109
  store i8 %35, i8* @mark, align 1, !dbg !110
  %36 = load i32, i32* %8, align 4, !dbg !111
  %37 = icmp sgt i32 %36, 0, !dbg !112
  ret i1 %37, !dbg !113
}

; Function Attrs: mustprogress noinline nounwind optnone
define signext i32 @_Z5twicei(i32 signext %0) #0 !dbg !114 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @llvm.dbg.declare(metadata i32* %2, metadata !117, metadata !DIExpression()), !dbg !118
  %3 = load i32, i32* %2, align 4, !dbg !119
  %4 = mul nsw i32 2, %3, !dbg !120
  ret i32 %4, !dbg !121
}

; Function Attrs: mustprogress noinline nounwind optnone
define signext i8 @_Z5twicec(i8 signext %0) #0 !dbg !122 {
  %2 = alloca i8, align 1
  store i8 %0, i8* %2, align 1
  call void @llvm.dbg.declare(metadata i8* %2, metadata !125, metadata !DIExpression()), !dbg !126
  %3 = load i8, i8* %2, align 1, !dbg !127
  %4 = sext i8 %3 to i32, !dbg !127
  %5 = load i8, i8* %2, align 1, !dbg !128
  %6 = sext i8 %5 to i32, !dbg !128
  %7 = add nsw i32 %4, %6, !dbg !129
  %8 = sub nsw i32 %7, 97, !dbg !130
  %9 = trunc i32 %8 to i8, !dbg !127
  ret i8 %9, !dbg !131
}

; Function Attrs: mustprogress noinline nounwind optnone
define i64 @_Z3sumllllllll(i64 signext %0, i64 signext %1, i64 signext %2, i64 signext %3, i64 signext %4, i64 signext %5, i64 signext %6, i64 signext %7) #0 !dbg !132 {
  %9 = alloca i64, align 8
  %10 = alloca i64, align 8
  %11 = alloca i64, align 8
  %12 = alloca i64, align 8
  %13 = alloca i64, align 8
  %14 = alloca i64, align 8
  %15 = alloca i64, align 8
  %16 = alloca i64, align 8
  store i64 %0, i64* %9, align 8
  call void @llvm.dbg.declare(metadata i64* %9, metadata !135, metadata !DIExpression()), !dbg !136
  store i64 %1, i64* %10, align 8
  call void @llvm.dbg.declare(metadata i64* %10, metadata !137, metadata !DIExpression()), !dbg !138
  store i64 %2, i64* %11, align 8
  call void @llvm.dbg.declare(metadata i64* %11, metadata !139, metadata !DIExpression()), !dbg !140
  store i64 %3, i64* %12, align 8
  call void @llvm.dbg.declare(metadata i64* %12, metadata !141, metadata !DIExpression()), !dbg !142
  store i64 %4, i64* %13, align 8
  call void @llvm.dbg.declare(metadata i64* %13, metadata !143, metadata !DIExpression()), !dbg !144
  store i64 %5, i64* %14, align 8
  call void @llvm.dbg.declare(metadata i64* %14, metadata !145, metadata !DIExpression()), !dbg !146
  store i64 %6, i64* %15, align 8
  call void @llvm.dbg.declare(metadata i64* %15, metadata !147, metadata !DIExpression()), !dbg !148
  store i64 %7, i64* %16, align 8
  call void @llvm.dbg.declare(metadata i64* %16, metadata !149, metadata !DIExpression()), !dbg !150
  %17 = load i64, i64* %9, align 8, !dbg !151
  %18 = load i64, i64* %10, align 8, !dbg !152
  %19 = add nsw i64 %17, %18, !dbg !153
  %20 = load i64, i64* %11, align 8, !dbg !154
  %21 = add nsw i64 %19, %20, !dbg !155
  %22 = load i64, i64* %12, align 8, !dbg !156
  %23 = add nsw i64 %21, %22, !dbg !157
  %24 = load i64, i64* %13, align 8, !dbg !158
  %25 = add nsw i64 %23, %24, !dbg !159
  %26 = load i64, i64* %14, align 8, !dbg !160
  %27 = add nsw i64 %25, %26, !dbg !161
  %28 = load i64, i64* %15, align 8, !dbg !162
  %29 = add nsw i64 %27, %28, !dbg !163
  %30 = load i64, i64* %16, align 8, !dbg !164
  %31 = add nsw i64 %29, %30, !dbg !165
  ret i64 %31, !dbg !166
}

; Function Attrs: mustprogress noinline norecurse nounwind optnone
define signext i32 @main() #2 !dbg !167 {
  %1 = alloca i32, align 4
  %2 = alloca i32, align 4
  store i32 0, i32* %1, align 4
  store %struct.Entry* getelementptr inbounds ([3 x %struct.Entry], [3 x %struct.Entry]* @entries, i64 0, i64 1), %struct.Entry** getelementptr inbounds ([3 x %struct.Entry], [3 x %struct.Entry]* @entries, i64 0, i64 0, i32 5), align 8, !dbg !170
  %3 = call i8* @_Z6renameP5EntryPKc(%struct.Entry* getelementptr inbounds ([3 x %struct.Entry], [3 x %struct.Entry]* @entries, i64 0, i64 0), i8* getelementptr inbounds ([5 x i8], [5 x i8]* @.str, i64 0, i64 0)) #3, !dbg !171
  %4 = call i8* @_Z6renameP5EntryPKc(%struct.Entry* getelementptr inbounds ([3 x %struct.Entry], [3 x %struct.Entry]* @entries, i64 0, i64 1), i8* getelementptr inbounds ([5 x i8], [5 x i8]* @.str.1, i64 0, i64 0)) #3, !dbg !172
  call void @llvm.dbg.declare(metadata i32* %2, metadata !173, metadata !DIExpression()), !dbg !175
  store i32 0, i32* %2, align 4, !dbg !175
  br label %5, !dbg !176

5:                                                ; preds = %33, %0
  %6 = load i32, i32* %2, align 4, !dbg !177
  %7 = icmp slt i32 %6, 6, !dbg !179
  br i1 %7, label %8, label %36, !dbg !180

8:                                                ; preds = %5
  %9 = load i32, i32* %2, align 4, !dbg !181
  %10 = srem i32 %9, 3, !dbg !183
  %11 = sext i32 %10 to i64, !dbg !184
  %12 = getelementptr inbounds [3 x %struct.Entry], [3 x %struct.Entry]* @entries, i64 0, i64 %11, !dbg !184
  %13 = load i32, i32* %2, align 4, !dbg !185
  %14 = srem i32 %13, 2, !dbg !186
  %15 = icmp ne i32 %14, 0, !dbg !185
  %16 = zext i1 %15 to i64, !dbg !185
  %17 = select i1 %15, i32 2, i32 -1, !dbg !185
  %18 = load i32, i32* %2, align 4, !dbg !187
  %19 = mul nsw i32 3, %18, !dbg !188
  %20 = sub nsw i32 %19, 7, !dbg !189
  %21 = load i32, i32* %2, align 4, !dbg !190
  %22 = sub i32 2, %21, !dbg !191
  %23 = load i32, i32* %2, align 4, !dbg !192
  %24 = add nsw i32 97, %23, !dbg !193
  %25 = trunc i32 %24 to i8, !dbg !194
  %26 = call zeroext i1 @_Z4postR5Entry4Kindijc(%struct.Entry* nonnull align 8 dereferenceable(40) %12, i32 signext %17, i32 signext %20, i32 signext %22, i8 signext %25) #3, !dbg !195
  %27 = load i32, i32* %2, align 4, !dbg !196
  %28 = srem i32 %27, 3, !dbg !197
  %29 = sext i32 %28 to i64, !dbg !198
  %30 = getelementptr inbounds [3 x %struct.Entry], [3 x %struct.Entry]* @entries, i64 0, i64 %29, !dbg !198
  %31 = load i32, i32* %2, align 4, !dbg !199
  %32 = call i64 @_ZN5Entry6scaledEi(%struct.Entry* nonnull align 8 dereferenceable(40) %30, i32 signext %31) #3, !dbg !200
  br label %33, !dbg !201

33:                                               ; preds = %8
  %34 = load i32, i32* %2, align 4, !dbg !202
  %35 = add nsw i32 %34, 1, !dbg !202
  store i32 %35, i32* %2, align 4, !dbg !202
  br label %5, !dbg !203, !llvm.loop !204

36:                                               ; preds = %5
  %37 = call signext i32 @_Z5twicei(i32 signext -4) #3, !dbg !206
  %38 = call signext i8 @_Z5twicec(i8 signext 99) #3, !dbg !207
  %39 = call i64 @_Z3sumllllllll(i64 signext 1, i64 signext 2, i64 signext 3, i64 signext 4, i64 signext 5, i64 signext 6, i64 signext 7, i64 signext 8) #3, !dbg !208
  %40 = sub nsw i64 %39, 36, !dbg !209
  %41 = trunc i64 %40 to i32, !dbg !208
  ret i32 %41, !dbg !210
}

; Function Attrs: mustprogress noinline nounwind optnone
define linkonce_odr i64 @_ZN5Entry6scaledEi(%struct.Entry* nonnull align 8 dereferenceable(40) %0, i32 signext %1) #0 comdat align 2 !dbg !211 {
  %3 = alloca %struct.Entry*, align 8
  %4 = alloca i32, align 4
  store %struct.Entry* %0, %struct.Entry** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.Entry** %3, metadata !212, metadata !DIExpression()), !dbg !213
  store i32 %1, i32* %4, align 4
  call void @llvm.dbg.declare(metadata i32* %4, metadata !214, metadata !DIExpression()), !dbg !215
  %5 = load %struct.Entry*, %struct.Entry** %3, align 8
  %6 = getelementptr inbounds %struct.Entry, %struct.Entry* %5, i32 0, i32 0, !dbg !216
  %7 = load i64, i64* %6, align 8, !dbg !216
  %8 = load i32, i32* %4, align 4, !dbg !217
  %9 = sext i32 %8 to i64, !dbg !217
  %10 = mul nsw i64 %7, %9, !dbg !218
  ret i64 %10, !dbg !219
}

attributes #0 = { mustprogress noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { mustprogress noinline norecurse nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!37, !38, !39, !40, !41}
!llvm.ident = !{!42}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "entries", scope: !2, file: !3, line: 16, type: !14, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C_plus_plus_14, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !10, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "ledger.cpp", directory: ".")
!4 = !{!5}
!5 = !DICompositeType(tag: DW_TAG_enumeration_type, name: "Kind", file: !3, line: 2, baseType: !6, size: 32, elements: !7, identifier: "_ZTS4Kind")
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!7 = !{!8, !9}
!8 = !DIEnumerator(name: "DEBIT", value: -1)
!9 = !DIEnumerator(name: "CREDIT", value: 2)
!10 = !{!0, !11}
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "mark", scope: !2, file: !3, line: 17, type: !13, isLocal: false, isDefinition: true)
!13 = !DIBasicType(name: "unsigned char", size: 8, encoding: DW_ATE_unsigned_char)
!14 = !DICompositeType(tag: DW_TAG_array_type, baseType: !15, size: 960, elements: !35)
!15 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Entry", file: !3, line: 4, size: 320, flags: DIFlagTypePassByValue, elements: !16, identifier: "_ZTS5Entry")
!16 = !{!17, !19, !20, !22, !27, !28, !29, !31}
!17 = !DIDerivedType(tag: DW_TAG_member, name: "amount", scope: !15, file: !3, line: 5, baseType: !18, size: 64)
!18 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!19 = !DIDerivedType(tag: DW_TAG_member, name: "kind", scope: !15, file: !3, line: 6, baseType: !5, size: 32, offset: 64)
!20 = !DIDerivedType(tag: DW_TAG_member, name: "count", scope: !15, file: !3, line: 7, baseType: !21, size: 32, offset: 96)
!21 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!22 = !DIDerivedType(tag: DW_TAG_member, name: "name", scope: !15, file: !3, line: 8, baseType: !23, size: 64, offset: 128)
!23 = !DICompositeType(tag: DW_TAG_array_type, baseType: !24, size: 64, elements: !25)
!24 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!25 = !{!26}
!26 = !DISubrange(count: 8)
!27 = !DIDerivedType(tag: DW_TAG_member, name: "is_open", scope: !15, file: !3, line: 9, baseType: !21, size: 1, offset: 192, flags: DIFlagBitField, extraData: i64 192)
!28 = !DIDerivedType(tag: DW_TAG_member, name: "level", scope: !15, file: !3, line: 10, baseType: !6, size: 5, offset: 193, flags: DIFlagBitField, extraData: i64 192)
!29 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !15, file: !3, line: 11, baseType: !30, size: 64, offset: 256)
!30 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !15, size: 64)
!31 = !DISubprogram(name: "scaled", linkageName: "_ZN5Entry6scaledEi", scope: !15, file: !3, line: 13, type: !32, scopeLine: 13, flags: DIFlagPrototyped, spFlags: 0)
!32 = !DISubroutineType(types: !33)
!33 = !{!18, !34, !6}
!34 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !15, size: 64, flags: DIFlagArtificial | DIFlagObjectPointer)
!35 = !{!36}
!36 = !DISubrange(count: 3)
!37 = !{i32 7, !"Dwarf Version", i32 4}
!38 = !{i32 2, !"Debug Info Version", i32 3}
!39 = !{i32 1, !"wchar_size", i32 4}
!40 = !{i32 7, !"PIC Level", i32 1}
!41 = !{i32 7, !"frame-pointer", i32 2}
!42 = !{!"Debian clang version 13.0.1-11+b2"}
!43 = distinct !DISubprogram(name: "rename", linkageName: "_Z6renameP5EntryPKc", scope: !3, file: !3, line: 19, type: !44, scopeLine: 20, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !48)
!44 = !DISubroutineType(types: !45)
!45 = !{!46, !30, !46}
!46 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !47, size: 64)
!47 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !24)
!48 = !{}
!49 = !DILocalVariable(name: "entry", arg: 1, scope: !43, file: !3, line: 19, type: !30)
!50 = !DILocation(line: 19, column: 27, scope: !43)
!51 = !DILocalVariable(name: "name", arg: 2, scope: !43, file: !3, line: 19, type: !46)
!52 = !DILocation(line: 19, column: 46, scope: !43)
!53 = !DILocalVariable(name: "i", scope: !54, file: !3, line: 21, type: !6)
!54 = distinct !DILexicalBlock(scope: !43, file: !3, line: 21, column: 2)
!55 = !DILocation(line: 21, column: 11, scope: !54)
!56 = !DILocation(line: 21, column: 7, scope: !54)
!57 = !DILocation(line: 21, column: 36, scope: !58)
!58 = distinct !DILexicalBlock(scope: !54, file: !3, line: 21, column: 2)
!59 = !DILocation(line: 21, column: 41, scope: !58)
!60 = !DILocation(line: 21, column: 19, scope: !58)
!61 = !DILocation(line: 21, column: 26, scope: !58)
!62 = !DILocation(line: 21, column: 31, scope: !58)
!63 = !DILocation(line: 21, column: 34, scope: !58)
!64 = !DILocation(line: 21, column: 18, scope: !58)
!65 = !DILocation(line: 21, column: 2, scope: !54)
!66 = !DILocation(line: 22, column: 3, scope: !58)
!67 = !DILocation(line: 21, column: 47, scope: !58)
!68 = !DILocation(line: 21, column: 2, scope: !58)
!69 = distinct !{!69, !65, !70, !71}
!70 = !DILocation(line: 22, column: 3, scope: !54)
!71 = !{!"llvm.loop.mustprogress"}
!72 = !DILocation(line: 23, column: 9, scope: !43)
!73 = !DILocation(line: 23, column: 16, scope: !43)
!74 = !DILocation(line: 23, column: 2, scope: !43)
!75 = distinct !DISubprogram(name: "post", linkageName: "_Z4postR5Entry4Kindijc", scope: !3, file: !3, line: 26, type: !76, scopeLine: 27, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !48)
!76 = !DISubroutineType(types: !77)
!77 = !{!78, !79, !5, !6, !21, !24}
!78 = !DIBasicType(name: "bool", size: 8, encoding: DW_ATE_boolean)
!79 = !DIDerivedType(tag: DW_TAG_reference_type, baseType: !15, size: 64)
!80 = !DILocalVariable(name: "entry", arg: 1, scope: !75, file: !3, line: 26, type: !79)
!81 = !DILocation(line: 26, column: 18, scope: !75)
!82 = !DILocalVariable(name: "kind", arg: 2, scope: !75, file: !3, line: 26, type: !5)
!83 = !DILocation(line: 26, column: 30, scope: !75)
!84 = !DILocalVariable(name: "amount", arg: 3, scope: !75, file: !3, line: 26, type: !6)
!85 = !DILocation(line: 26, column: 40, scope: !75)
!86 = !DILocalVariable(name: "count", arg: 4, scope: !75, file: !3, line: 26, type: !21)
!87 = !DILocation(line: 26, column: 57, scope: !75)
!88 = !DILocalVariable(name: "tag", arg: 5, scope: !75, file: !3, line: 26, type: !24)
!89 = !DILocation(line: 26, column: 69, scope: !75)
!90 = !DILocation(line: 28, column: 17, scope: !75)
!91 = !DILocation(line: 28, column: 2, scope: !75)
!92 = !DILocation(line: 28, column: 8, scope: !75)
!93 = !DILocation(line: 28, column: 15, scope: !75)
!94 = !DILocation(line: 29, column: 15, scope: !75)
!95 = !DILocation(line: 29, column: 2, scope: !75)
!96 = !DILocation(line: 29, column: 8, scope: !75)
!97 = !DILocation(line: 29, column: 13, scope: !75)
!98 = !DILocation(line: 30, column: 16, scope: !75)
!99 = !DILocation(line: 30, column: 2, scope: !75)
!100 = !DILocation(line: 30, column: 8, scope: !75)
!101 = !DILocation(line: 30, column: 14, scope: !75)
!102 = !DILocation(line: 31, column: 2, scope: !75)
!103 = !DILocation(line: 31, column: 8, scope: !75)
!104 = !DILocation(line: 31, column: 16, scope: !75)
!105 = !DILocation(line: 32, column: 16, scope: !75)
!106 = !DILocation(line: 32, column: 2, scope: !75)
!107 = !DILocation(line: 32, column: 8, scope: !75)
!108 = !DILocation(line: 32, column: 14, scope: !75)
!109 = !DILocation(line: 33, column: 9, scope: !75)
!110 = !DILocation(line: 33, column: 7, scope: !75)
!111 = !DILocation(line: 34, column: 9, scope: !75)
!112 = !DILocation(line: 34, column: 16, scope: !75)
!113 = !DILocation(line: 34, column: 2, scope: !75)
!114 = distinct !DISubprogram(name: "twice", linkageName: "_Z5twicei", scope: !3, file: !3, line: 37, type: !115, scopeLine: 37, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !48)
!115 = !DISubroutineType(types: !116)
!116 = !{!6, !6}
!117 = !DILocalVariable(name: "number", arg: 1, scope: !114, file: !3, line: 37, type: !6)
!118 = !DILocation(line: 37, column: 15, scope: !114)
!119 = !DILocation(line: 37, column: 36, scope: !114)
!120 = !DILocation(line: 37, column: 34, scope: !114)
!121 = !DILocation(line: 37, column: 25, scope: !114)
!122 = distinct !DISubprogram(name: "twice", linkageName: "_Z5twicec", scope: !3, file: !3, line: 38, type: !123, scopeLine: 38, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !48)
!123 = !DISubroutineType(types: !124)
!124 = !{!24, !24}
!125 = !DILocalVariable(name: "letter", arg: 1, scope: !122, file: !3, line: 38, type: !24)
!126 = !DILocation(line: 38, column: 17, scope: !122)
!127 = !DILocation(line: 38, column: 34, scope: !122)
!128 = !DILocation(line: 38, column: 43, scope: !122)
!129 = !DILocation(line: 38, column: 41, scope: !122)
!130 = !DILocation(line: 38, column: 50, scope: !122)
!131 = !DILocation(line: 38, column: 27, scope: !122)
!132 = distinct !DISubprogram(name: "sum", linkageName: "_Z3sumllllllll", scope: !3, file: !3, line: 40, type: !133, scopeLine: 41, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !48)
!133 = !DISubroutineType(types: !134)
!134 = !{!18, !18, !18, !18, !18, !18, !18, !18, !18}
!135 = !DILocalVariable(name: "a", arg: 1, scope: !132, file: !3, line: 40, type: !18)
!136 = !DILocation(line: 40, column: 15, scope: !132)
!137 = !DILocalVariable(name: "b", arg: 2, scope: !132, file: !3, line: 40, type: !18)
!138 = !DILocation(line: 40, column: 23, scope: !132)
!139 = !DILocalVariable(name: "c", arg: 3, scope: !132, file: !3, line: 40, type: !18)
!140 = !DILocation(line: 40, column: 31, scope: !132)
!141 = !DILocalVariable(name: "d", arg: 4, scope: !132, file: !3, line: 40, type: !18)
!142 = !DILocation(line: 40, column: 39, scope: !132)
!143 = !DILocalVariable(name: "e", arg: 5, scope: !132, file: !3, line: 40, type: !18)
!144 = !DILocation(line: 40, column: 47, scope: !132)
!145 = !DILocalVariable(name: "f", arg: 6, scope: !132, file: !3, line: 40, type: !18)
!146 = !DILocation(line: 40, column: 55, scope: !132)
!147 = !DILocalVariable(name: "g", arg: 7, scope: !132, file: !3, line: 40, type: !18)
!148 = !DILocation(line: 40, column: 63, scope: !132)
!149 = !DILocalVariable(name: "h", arg: 8, scope: !132, file: !3, line: 40, type: !18)
!150 = !DILocation(line: 40, column: 71, scope: !132)
!151 = !DILocation(line: 42, column: 9, scope: !132)
!152 = !DILocation(line: 42, column: 13, scope: !132)
!153 = !DILocation(line: 42, column: 11, scope: !132)
!154 = !DILocation(line: 42, column: 17, scope: !132)
!155 = !DILocation(line: 42, column: 15, scope: !132)
!156 = !DILocation(line: 42, column: 21, scope: !132)
!157 = !DILocation(line: 42, column: 19, scope: !132)
!158 = !DILocation(line: 42, column: 25, scope: !132)
!159 = !DILocation(line: 42, column: 23, scope: !132)
!160 = !DILocation(line: 42, column: 29, scope: !132)
!161 = !DILocation(line: 42, column: 27, scope: !132)
!162 = !DILocation(line: 42, column: 33, scope: !132)
!163 = !DILocation(line: 42, column: 31, scope: !132)
!164 = !DILocation(line: 42, column: 37, scope: !132)
!165 = !DILocation(line: 42, column: 35, scope: !132)
!166 = !DILocation(line: 42, column: 2, scope: !132)
!167 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 45, type: !168, scopeLine: 46, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !48)
!168 = !DISubroutineType(types: !169)
!169 = !{!6}
!170 = !DILocation(line: 47, column: 18, scope: !167)
!171 = !DILocation(line: 48, column: 2, scope: !167)
!172 = !DILocation(line: 49, column: 2, scope: !167)
!173 = !DILocalVariable(name: "i", scope: !174, file: !3, line: 50, type: !6)
!174 = distinct !DILexicalBlock(scope: !167, file: !3, line: 50, column: 2)
!175 = !DILocation(line: 50, column: 11, scope: !174)
!176 = !DILocation(line: 50, column: 7, scope: !174)
!177 = !DILocation(line: 50, column: 18, scope: !178)
!178 = distinct !DILexicalBlock(scope: !174, file: !3, line: 50, column: 2)
!179 = !DILocation(line: 50, column: 20, scope: !178)
!180 = !DILocation(line: 50, column: 2, scope: !174)
!181 = !DILocation(line: 51, column: 16, scope: !182)
!182 = distinct !DILexicalBlock(scope: !178, file: !3, line: 50, column: 30)
!183 = !DILocation(line: 51, column: 18, scope: !182)
!184 = !DILocation(line: 51, column: 8, scope: !182)
!185 = !DILocation(line: 51, column: 24, scope: !182)
!186 = !DILocation(line: 51, column: 26, scope: !182)
!187 = !DILocation(line: 51, column: 52, scope: !182)
!188 = !DILocation(line: 51, column: 50, scope: !182)
!189 = !DILocation(line: 51, column: 54, scope: !182)
!190 = !DILocation(line: 51, column: 64, scope: !182)
!191 = !DILocation(line: 51, column: 62, scope: !182)
!192 = !DILocation(line: 51, column: 73, scope: !182)
!193 = !DILocation(line: 51, column: 71, scope: !182)
!194 = !DILocation(line: 51, column: 67, scope: !182)
!195 = !DILocation(line: 51, column: 3, scope: !182)
!196 = !DILocation(line: 52, column: 11, scope: !182)
!197 = !DILocation(line: 52, column: 13, scope: !182)
!198 = !DILocation(line: 52, column: 3, scope: !182)
!199 = !DILocation(line: 52, column: 25, scope: !182)
!200 = !DILocation(line: 52, column: 18, scope: !182)
!201 = !DILocation(line: 53, column: 2, scope: !182)
!202 = !DILocation(line: 50, column: 26, scope: !178)
!203 = !DILocation(line: 50, column: 2, scope: !178)
!204 = distinct !{!204, !180, !205, !71}
!205 = !DILocation(line: 53, column: 2, scope: !174)
!206 = !DILocation(line: 54, column: 2, scope: !167)
!207 = !DILocation(line: 55, column: 2, scope: !167)
!208 = !DILocation(line: 56, column: 9, scope: !167)
!209 = !DILocation(line: 56, column: 37, scope: !167)
!210 = !DILocation(line: 56, column: 2, scope: !167)
!211 = distinct !DISubprogram(name: "scaled", linkageName: "_ZN5Entry6scaledEi", scope: !15, file: !3, line: 13, type: !32, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, declaration: !31, retainedNodes: !48)
!212 = !DILocalVariable(name: "this", arg: 1, scope: !211, type: !30, flags: DIFlagArtificial | DIFlagObjectPointer)
!213 = !DILocation(line: 0, scope: !211)
!214 = !DILocalVariable(name: "by", arg: 2, scope: !211, file: !3, line: 13, type: !6)
!215 = !DILocation(line: 13, column: 18, scope: !211)
!216 = !DILocation(line: 13, column: 31, scope: !211)
!217 = !DILocation(line: 13, column: 40, scope: !211)
!218 = !DILocation(line: 13, column: 38, scope: !211)
!219 = !DILocation(line: 13, column: 24, scope: !211)
