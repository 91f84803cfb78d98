; ModuleID = 'kernel.c'
source_filename = "kernel.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.process = type { i64, i64, i64, [49 x i64], i8*, i64 }

@running = global %struct.process* null, align 8, !dbg !0
@next_table = internal global i64* null, align 8, !dbg !46
@kernel_table = global i64 0, align 8, !dbg !42
@processes = global [2 x %struct.process] zeroinitializer, align 8, !dbg !24
@turn = global i64 0, align 8, !dbg !40
@tickets = global i64 0, align 8, !dbg !44

; Function Attrs: noinline nounwind optnone
define void @system_call(i64 signext %0, i64 signext %1) #0 !dbg !55 {
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !59, metadata !DIExpression()), !dbg !60
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !61, metadata !DIExpression()), !dbg !62
  %5 = load i64, i64* %3, align 8, !dbg !63
  %6 = icmp eq i64 %5, 1, !dbg !65
  br i1 %6, label %7, label %9, !dbg !66

7:                                                ; preds = %2
  %8 = load i64, i64* %4, align 8, !dbg !67
  call void @give_ticket(i64 signext %8) #3, !dbg !68
  br label %12, !dbg !68

9:                                                ; preds = %2
  %10 = load %struct.process*, %struct.process** @running, align 8, !dbg !69
  %11 = getelementptr inbounds %struct.process, %struct.process* %10, i32 0, i32 5, !dbg !70
  store i64 1, i64* %11, align 8, !dbg !71
  br label %12

12:                                               ; preds = %9, %7
  call void @schedule() #3, !dbg !72
  ret void, !dbg !73
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define internal void @give_ticket(i64 signext %0) #0 !dbg !74 {
  %2 = alloca i64, align 8
  %3 = alloca i64*, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !77, metadata !DIExpression()), !dbg !78
  call void @llvm.dbg.declare(metadata i64** %3, metadata !79, metadata !DIExpression()), !dbg !80
  %4 = load %struct.process*, %struct.process** @running, align 8, !dbg !81
  %5 = getelementptr inbounds %struct.process, %struct.process* %4, i32 0, i32 4, !dbg !82
  %6 = load i8*, i8** %5, align 8, !dbg !82
  %7 = load i64, i64* %2, align 8, !dbg !83
  %8 = getelementptr inbounds i8, i8* %6, i64 %7, !dbg !84
  %9 = bitcast i8* %8 to i64*, !dbg !85
  store i64* %9, i64** %3, align 8, !dbg !80
  %10 = load i64, i64* @tickets, align 8, !dbg !86
  %11 = add nsw i64 %10, 1, !dbg !86
  store i64 %11, i64* @tickets, align 8, !dbg !86
  %12 = load i64, i64* @tickets, align 8, !dbg !87
  %13 = load i64*, i64** %3, align 8, !dbg !88
  store i64 %12, i64* %13, align 8, !dbg !89
  ret void, !dbg !90
}

; Function Attrs: noinline nounwind optnone
define internal void @schedule() #0 !dbg !91 {
  %1 = alloca i64, align 8
  call void @llvm.dbg.declare(metadata i64* %1, metadata !94, metadata !DIExpression()), !dbg !96
  store i64 0, i64* %1, align 8, !dbg !96
  br label %2, !dbg !97

2:                                                ; preds = %17, %0
  %3 = load i64, i64* %1, align 8, !dbg !98
  %4 = icmp slt i64 %3, 2, !dbg !100
  br i1 %4, label %5, label %20, !dbg !101

5:                                                ; preds = %2
  %6 = load i64, i64* @turn, align 8, !dbg !102
  %7 = add nsw i64 %6, 1, !dbg !104
  %8 = srem i64 %7, 2, !dbg !105
  store i64 %8, i64* @turn, align 8, !dbg !106
  %9 = load i64, i64* @turn, align 8, !dbg !107
  %10 = getelementptr inbounds [2 x %struct.process], [2 x %struct.process]* @processes, i64 0, i64 %9, !dbg !108
  store %struct.process* %10, %struct.process** @running, align 8, !dbg !109
  %11 = load %struct.process*, %struct.process** @running, align 8, !dbg !110
  %12 = getelementptr inbounds %struct.process, %struct.process* %11, i32 0, i32 5, !dbg !112
  %13 = load i64, i64* %12, align 8, !dbg !112
  %14 = icmp ne i64 %13, 0, !dbg !110
  br i1 %14, label %16, label %15, !dbg !113

15:                                               ; preds = %5
  br label %21, !dbg !114

16:                                               ; preds = %5
  br label %17, !dbg !115

17:                                               ; preds = %16
  %18 = load i64, i64* %1, align 8, !dbg !116
  %19 = add nsw i64 %18, 1, !dbg !116
  store i64 %19, i64* %1, align 8, !dbg !116
  br label %2, !dbg !117, !llvm.loop !118

20:                                               ; preds = %2
  call void asm sideeffect "<halt>", "~{$1}"() #4, !dbg !121, !srcloc !122
  br label %21, !dbg !123

21:                                               ; preds = %20, %15
  ret void, !dbg !123
}

; Function Attrs: noinline nounwind optnone
define void @start() #0 !dbg !124 {
  %1 = alloca i64, align 8
  store i64* inttoptr (i64 196608 to i64*), i64** @next_table, align 8, !dbg !125
  %2 = call i64 @map_one_page(i8* null) #3, !dbg !126
  store i64 %2, i64* @kernel_table, align 8, !dbg !127
  call void @llvm.dbg.declare(metadata i64* %1, metadata !128, metadata !DIExpression()), !dbg !130
  store i64 0, i64* %1, align 8, !dbg !130
  br label %3, !dbg !131

3:                                                ; preds = %8, %0
  %4 = load i64, i64* %1, align 8, !dbg !132
  %5 = icmp slt i64 %4, 2, !dbg !134
  br i1 %5, label %6, label %11, !dbg !135

6:                                                ; preds = %3
  %7 = load i64, i64* %1, align 8, !dbg !136
  call void @load(i64 signext %7) #3, !dbg !137
  br label %8, !dbg !137

8:                                                ; preds = %6
  %9 = load i64, i64* %1, align 8, !dbg !138
  %10 = add nsw i64 %9, 1, !dbg !138
  store i64 %10, i64* %1, align 8, !dbg !138
  br label %3, !dbg !139, !llvm.loop !140

11:                                               ; preds = %3
  %12 = load i64, i64* @turn, align 8, !dbg !142
  %13 = getelementptr inbounds [2 x %struct.process], [2 x %struct.process]* @processes, i64 0, i64 %12, !dbg !143
  store %struct.process* %13, %struct.process** @running, align 8, !dbg !144
  call void @resume() #3, !dbg !145
  ret void, !dbg !146
}

; Function Attrs: noinline nounwind optnone
define internal i64 @map_one_page(i8* %0) #0 !dbg !147 {
  %2 = alloca i8*, align 8
  %3 = alloca i64*, align 8
  %4 = alloca i64, align 8
  %5 = alloca i64*, align 8
  store i8* %0, i8** %2, align 8
  call void @llvm.dbg.declare(metadata i8** %2, metadata !150, metadata !DIExpression()), !dbg !151
  call void @llvm.dbg.declare(metadata i64** %3, metadata !152, metadata !DIExpression()), !dbg !153
  %6 = load i64*, i64** @next_table, align 8, !dbg !154
  store i64* %6, i64** %3, align 8, !dbg !153
  call void @llvm.dbg.declare(metadata i64* %4, metadata !155, metadata !DIExpression()), !dbg !157
  store i64 0, i64* %4, align 8, !dbg !157
  br label %7, !dbg !158

7:                                                ; preds = %28, %1
  %8 = load i64, i64* %4, align 8, !dbg !159
  %9 = icmp slt i64 %8, 6, !dbg !161
  br i1 %9, label %10, label %31, !dbg !162

10:                                               ; preds = %7
  call void @llvm.dbg.declare(metadata i64** %5, metadata !163, metadata !DIExpression()), !dbg !165
  %11 = load i64*, i64** @next_table, align 8, !dbg !166
  store i64* %11, i64** %5, align 8, !dbg !165
  %12 = load i64*, i64** @next_table, align 8, !dbg !167
  %13 = getelementptr inbounds i64, i64* %12, i64 256, !dbg !167
  store i64* %13, i64** @next_table, align 8, !dbg !167
  %14 = load i64, i64* %4, align 8, !dbg !168
  %15 = icmp slt i64 %14, 5, !dbg !169
  br i1 %15, label %16, label %20, !dbg !168

16:                                               ; preds = %10
  %17 = load i64*, i64** @next_table, align 8, !dbg !170
  %18 = ptrtoint i64* %17 to i64, !dbg !171
  %19 = or i64 %18, 1, !dbg !172
  br label %24, !dbg !168

20:                                               ; preds = %10
  %21 = load i8*, i8** %2, align 8, !dbg !173
  %22 = ptrtoint i8* %21 to i64, !dbg !174
  %23 = or i64 %22, 7, !dbg !175
  br label %24, !dbg !168

24:                                               ; preds = %20, %16
  %25 = phi i64 [ %19, %16 ], [ %23, %20 ], !dbg !168
  %26 = load i64*, i64** %5, align 8, !dbg !176
  %27 = getelementptr inbounds i64, i64* %26, i64 0, !dbg !176
  store i64 %25, i64* %27, align 8, !dbg !177
  br label %28, !dbg !178

28:                                               ; preds = %24
  %29 = load i64, i64* %4, align 8, !dbg !179
  %30 = add nsw i64 %29, 1, !dbg !179
  store i64 %30, i64* %4, align 8, !dbg !179
  br label %7, !dbg !180, !llvm.loop !181

31:                                               ; preds = %7
  %32 = load i64*, i64** %3, align 8, !dbg !183
  %33 = ptrtoint i64* %32 to i64, !dbg !184
  ret i64 %33, !dbg !185
}

; Function Attrs: noinline nounwind optnone
define internal void @load(i64 signext %0) #0 !dbg !186 {
  %2 = alloca i64, align 8
  %3 = alloca %struct.process*, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !187, metadata !DIExpression()), !dbg !188
  call void @llvm.dbg.declare(metadata %struct.process** %3, metadata !189, metadata !DIExpression()), !dbg !190
  %4 = load i64, i64* %2, align 8, !dbg !191
  %5 = getelementptr inbounds [2 x %struct.process], [2 x %struct.process]* @processes, i64 0, i64 %4, !dbg !192
  store %struct.process* %5, %struct.process** %3, align 8, !dbg !190
  %6 = load i64, i64* %2, align 8, !dbg !193
  %7 = add nsw i64 %6, 1, !dbg !194
  %8 = mul nsw i64 %7, 65536, !dbg !195
  %9 = inttoptr i64 %8 to i8*, !dbg !196
  %10 = load %struct.process*, %struct.process** %3, align 8, !dbg !197
  %11 = getelementptr inbounds %struct.process, %struct.process* %10, i32 0, i32 4, !dbg !198
  store i8* %9, i8** %11, align 8, !dbg !199
  %12 = load i64, i64* %2, align 8, !dbg !200
  %13 = load %struct.process*, %struct.process** %3, align 8, !dbg !201
  %14 = getelementptr inbounds %struct.process, %struct.process* %13, i32 0, i32 4, !dbg !202
  %15 = load i8*, i8** %14, align 8, !dbg !202
  call void @read_disk(i64 signext %12, i8* %15, i64 signext 65536) #3, !dbg !203
  %16 = load %struct.process*, %struct.process** %3, align 8, !dbg !204
  %17 = getelementptr inbounds %struct.process, %struct.process* %16, i32 0, i32 4, !dbg !205
  %18 = load i8*, i8** %17, align 8, !dbg !205
  %19 = call i64 @map_one_page(i8* %18) #3, !dbg !206
  %20 = load %struct.process*, %struct.process** %3, align 8, !dbg !207
  %21 = getelementptr inbounds %struct.process, %struct.process* %20, i32 0, i32 0, !dbg !208
  store i64 %19, i64* %21, align 8, !dbg !209
  %22 = load %struct.process*, %struct.process** %3, align 8, !dbg !210
  %23 = getelementptr inbounds %struct.process, %struct.process* %22, i32 0, i32 4, !dbg !211
  %24 = load i8*, i8** %23, align 8, !dbg !211
  %25 = bitcast i8* %24 to i64*, !dbg !212
  %26 = load i64, i64* %25, align 8, !dbg !212
  %27 = load %struct.process*, %struct.process** %3, align 8, !dbg !213
  %28 = getelementptr inbounds %struct.process, %struct.process* %27, i32 0, i32 1, !dbg !214
  store i64 %26, i64* %28, align 8, !dbg !215
  %29 = load %struct.process*, %struct.process** %3, align 8, !dbg !216
  %30 = getelementptr inbounds %struct.process, %struct.process* %29, i32 0, i32 2, !dbg !217
  store i64 65536, i64* %30, align 8, !dbg !218
  ret void, !dbg !219
}

declare void @resume() #2

declare void @read_disk(i64 signext, i8*, i64 signext) #2

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { "frame-pointer"="all" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #3 = { nobuiltin "no-builtins" }
attributes #4 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!49, !50, !51, !52, !53}
!llvm.ident = !{!54}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "running", scope: !2, file: !3, line: 26, type: !48, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !18, globals: !23, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "kernel.c", directory: ".")
!4 = !{!5, !11}
!5 = !DICompositeType(tag: DW_TAG_enumeration_type, file: !6, line: 2, baseType: !7, size: 32, elements: !8)
!6 = !DIFile(filename: "./calls.h", directory: ".")
!7 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!8 = !{!9, !10}
!9 = !DIEnumerator(name: "CALL_EXIT", value: 0)
!10 = !DIEnumerator(name: "CALL_TICKET", value: 1)
!11 = !DICompositeType(tag: DW_TAG_enumeration_type, file: !3, line: 7, baseType: !7, size: 32, elements: !12)
!12 = !{!13, !14, !15, !16, !17}
!13 = !DIEnumerator(name: "PROCESS_COUNT", value: 2)
!14 = !DIEnumerator(name: "PAGE_SIZE", value: 65536)
!15 = !DIEnumerator(name: "TABLE_WORDS", value: 256)
!16 = !DIEnumerator(name: "PRESENT", value: 1)
!17 = !DIEnumerator(name: "ALL_RIGHTS", value: 7)
!18 = !{!19, !20, !21}
!19 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !20, size: 64)
!20 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!21 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !22, size: 64)
!22 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!23 = !{!24, !0, !40, !42, !44, !46}
!24 = !DIGlobalVariableExpression(var: !25, expr: !DIExpression())
!25 = distinct !DIGlobalVariable(name: "processes", scope: !2, file: !3, line: 25, type: !26, isLocal: false, isDefinition: true)
!26 = !DICompositeType(tag: DW_TAG_array_type, baseType: !27, size: 6912, elements: !38)
!27 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "process", file: !3, line: 16, size: 3456, elements: !28)
!28 = !{!29, !30, !31, !32, !36, !37}
!29 = !DIDerivedType(tag: DW_TAG_member, name: "table", scope: !27, file: !3, line: 17, baseType: !20, size: 64)
!30 = !DIDerivedType(tag: DW_TAG_member, name: "pc", scope: !27, file: !3, line: 18, baseType: !20, size: 64, offset: 64)
!31 = !DIDerivedType(tag: DW_TAG_member, name: "sp", scope: !27, file: !3, line: 19, baseType: !20, size: 64, offset: 128)
!32 = !DIDerivedType(tag: DW_TAG_member, name: "registers", scope: !27, file: !3, line: 20, baseType: !33, size: 3136, offset: 192)
!33 = !DICompositeType(tag: DW_TAG_array_type, baseType: !20, size: 3136, elements: !34)
!34 = !{!35}
!35 = !DISubrange(count: 49)
!36 = !DIDerivedType(tag: DW_TAG_member, name: "memory", scope: !27, file: !3, line: 21, baseType: !21, size: 64, offset: 3328)
!37 = !DIDerivedType(tag: DW_TAG_member, name: "has_exited", scope: !27, file: !3, line: 22, baseType: !20, size: 64, offset: 3392)
!38 = !{!39}
!39 = !DISubrange(count: 2)
!40 = !DIGlobalVariableExpression(var: !41, expr: !DIExpression())
!41 = distinct !DIGlobalVariable(name: "turn", scope: !2, file: !3, line: 27, type: !20, isLocal: false, isDefinition: true)
!42 = !DIGlobalVariableExpression(var: !43, expr: !DIExpression())
!43 = distinct !DIGlobalVariable(name: "kernel_table", scope: !2, file: !3, line: 28, type: !20, isLocal: false, isDefinition: true)
!44 = !DIGlobalVariableExpression(var: !45, expr: !DIExpression())
!45 = distinct !DIGlobalVariable(name: "tickets", scope: !2, file: !3, line: 29, type: !20, isLocal: false, isDefinition: true)
!46 = !DIGlobalVariableExpression(var: !47, expr: !DIExpression())
!47 = distinct !DIGlobalVariable(name: "next_table", scope: !2, file: !3, line: 34, type: !19, isLocal: true, isDefinition: true)
!48 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !27, size: 64)
!49 = !{i32 7, !"Dwarf Version", i32 4}
!50 = !{i32 2, !"Debug Info Version", i32 3}
!51 = !{i32 1, !"wchar_size", i32 4}
!52 = !{i32 7, !"PIC Level", i32 1}
!53 = !{i32 7, !"frame-pointer", i32 2}
!54 = !{!"Debian clang version 13.0.1-11+b2"}
!55 = distinct !DISubprogram(name: "system_call", scope: !3, file: !3, line: 76, type: !56, scopeLine: 77, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !58)
!56 = !DISubroutineType(types: !57)
!57 = !{null, !20, !20}
!58 = !{}
!59 = !DILocalVariable(name: "number", arg: 1, scope: !55, file: !3, line: 76, type: !20)
!60 = !DILocation(line: 76, column: 23, scope: !55)
!61 = !DILocalVariable(name: "argument", arg: 2, scope: !55, file: !3, line: 76, type: !20)
!62 = !DILocation(line: 76, column: 36, scope: !55)
!63 = !DILocation(line: 78, column: 9, scope: !64)
!64 = distinct !DILexicalBlock(scope: !55, file: !3, line: 78, column: 9)
!65 = !DILocation(line: 78, column: 16, scope: !64)
!66 = !DILocation(line: 78, column: 9, scope: !55)
!67 = !DILocation(line: 79, column: 21, scope: !64)
!68 = !DILocation(line: 79, column: 9, scope: !64)
!69 = !DILocation(line: 81, column: 9, scope: !64)
!70 = !DILocation(line: 81, column: 18, scope: !64)
!71 = !DILocation(line: 81, column: 29, scope: !64)
!72 = !DILocation(line: 82, column: 5, scope: !55)
!73 = !DILocation(line: 83, column: 1, scope: !55)
!74 = distinct !DISubprogram(name: "give_ticket", scope: !3, file: !3, line: 58, type: !75, scopeLine: 59, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !58)
!75 = !DISubroutineType(types: !76)
!76 = !{null, !20}
!77 = !DILocalVariable(name: "address", arg: 1, scope: !74, file: !3, line: 58, type: !20)
!78 = !DILocation(line: 58, column: 30, scope: !74)
!79 = !DILocalVariable(name: "buffer", scope: !74, file: !3, line: 60, type: !19)
!80 = !DILocation(line: 60, column: 11, scope: !74)
!81 = !DILocation(line: 60, column: 29, scope: !74)
!82 = !DILocation(line: 60, column: 38, scope: !74)
!83 = !DILocation(line: 60, column: 47, scope: !74)
!84 = !DILocation(line: 60, column: 45, scope: !74)
!85 = !DILocation(line: 60, column: 20, scope: !74)
!86 = !DILocation(line: 61, column: 12, scope: !74)
!87 = !DILocation(line: 62, column: 15, scope: !74)
!88 = !DILocation(line: 62, column: 6, scope: !74)
!89 = !DILocation(line: 62, column: 13, scope: !74)
!90 = !DILocation(line: 63, column: 1, scope: !74)
!91 = distinct !DISubprogram(name: "schedule", scope: !3, file: !3, line: 65, type: !92, scopeLine: 66, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !58)
!92 = !DISubroutineType(types: !93)
!93 = !{null}
!94 = !DILocalVariable(name: "tries", scope: !95, file: !3, line: 67, type: !20)
!95 = distinct !DILexicalBlock(scope: !91, file: !3, line: 67, column: 5)
!96 = !DILocation(line: 67, column: 15, scope: !95)
!97 = !DILocation(line: 67, column: 10, scope: !95)
!98 = !DILocation(line: 67, column: 26, scope: !99)
!99 = distinct !DILexicalBlock(scope: !95, file: !3, line: 67, column: 5)
!100 = !DILocation(line: 67, column: 32, scope: !99)
!101 = !DILocation(line: 67, column: 5, scope: !95)
!102 = !DILocation(line: 68, column: 17, scope: !103)
!103 = distinct !DILexicalBlock(scope: !99, file: !3, line: 67, column: 58)
!104 = !DILocation(line: 68, column: 22, scope: !103)
!105 = !DILocation(line: 68, column: 27, scope: !103)
!106 = !DILocation(line: 68, column: 14, scope: !103)
!107 = !DILocation(line: 69, column: 30, scope: !103)
!108 = !DILocation(line: 69, column: 20, scope: !103)
!109 = !DILocation(line: 69, column: 17, scope: !103)
!110 = !DILocation(line: 70, column: 14, scope: !111)
!111 = distinct !DILexicalBlock(scope: !103, file: !3, line: 70, column: 13)
!112 = !DILocation(line: 70, column: 23, scope: !111)
!113 = !DILocation(line: 70, column: 13, scope: !103)
!114 = !DILocation(line: 71, column: 13, scope: !111)
!115 = !DILocation(line: 72, column: 5, scope: !103)
!116 = !DILocation(line: 67, column: 54, scope: !99)
!117 = !DILocation(line: 67, column: 5, scope: !99)
!118 = distinct !{!118, !101, !119, !120}
!119 = !DILocation(line: 72, column: 5, scope: !95)
!120 = !{!"llvm.loop.mustprogress"}
!121 = !DILocation(line: 73, column: 5, scope: !91)
!122 = !{i64 1927}
!123 = !DILocation(line: 74, column: 1, scope: !91)
!124 = distinct !DISubprogram(name: "start", scope: !3, file: !3, line: 85, type: !92, scopeLine: 86, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !58)
!125 = !DILocation(line: 87, column: 16, scope: !124)
!126 = !DILocation(line: 88, column: 20, scope: !124)
!127 = !DILocation(line: 88, column: 18, scope: !124)
!128 = !DILocalVariable(name: "disk", scope: !129, file: !3, line: 89, type: !20)
!129 = distinct !DILexicalBlock(scope: !124, file: !3, line: 89, column: 5)
!130 = !DILocation(line: 89, column: 15, scope: !129)
!131 = !DILocation(line: 89, column: 10, scope: !129)
!132 = !DILocation(line: 89, column: 25, scope: !133)
!133 = distinct !DILexicalBlock(scope: !129, file: !3, line: 89, column: 5)
!134 = !DILocation(line: 89, column: 30, scope: !133)
!135 = !DILocation(line: 89, column: 5, scope: !129)
!136 = !DILocation(line: 90, column: 14, scope: !133)
!137 = !DILocation(line: 90, column: 9, scope: !133)
!138 = !DILocation(line: 89, column: 51, scope: !133)
!139 = !DILocation(line: 89, column: 5, scope: !133)
!140 = distinct !{!140, !135, !141, !120}
!141 = !DILocation(line: 90, column: 18, scope: !129)
!142 = !DILocation(line: 91, column: 26, scope: !124)
!143 = !DILocation(line: 91, column: 16, scope: !124)
!144 = !DILocation(line: 91, column: 13, scope: !124)
!145 = !DILocation(line: 92, column: 5, scope: !124)
!146 = !DILocation(line: 93, column: 1, scope: !124)
!147 = distinct !DISubprogram(name: "map_one_page", scope: !3, file: !3, line: 36, type: !148, scopeLine: 37, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !58)
!148 = !DISubroutineType(types: !149)
!149 = !{!20, !21}
!150 = !DILocalVariable(name: "page", arg: 1, scope: !147, file: !3, line: 36, type: !21)
!151 = !DILocation(line: 36, column: 32, scope: !147)
!152 = !DILocalVariable(name: "first", scope: !147, file: !3, line: 38, type: !19)
!153 = !DILocation(line: 38, column: 11, scope: !147)
!154 = !DILocation(line: 38, column: 19, scope: !147)
!155 = !DILocalVariable(name: "level", scope: !156, file: !3, line: 39, type: !20)
!156 = distinct !DILexicalBlock(scope: !147, file: !3, line: 39, column: 5)
!157 = !DILocation(line: 39, column: 15, scope: !156)
!158 = !DILocation(line: 39, column: 10, scope: !156)
!159 = !DILocation(line: 39, column: 26, scope: !160)
!160 = distinct !DILexicalBlock(scope: !156, file: !3, line: 39, column: 5)
!161 = !DILocation(line: 39, column: 32, scope: !160)
!162 = !DILocation(line: 39, column: 5, scope: !156)
!163 = !DILocalVariable(name: "table", scope: !164, file: !3, line: 40, type: !19)
!164 = distinct !DILexicalBlock(scope: !160, file: !3, line: 39, column: 46)
!165 = !DILocation(line: 40, column: 15, scope: !164)
!166 = !DILocation(line: 40, column: 23, scope: !164)
!167 = !DILocation(line: 41, column: 20, scope: !164)
!168 = !DILocation(line: 42, column: 20, scope: !164)
!169 = !DILocation(line: 42, column: 26, scope: !164)
!170 = !DILocation(line: 42, column: 38, scope: !164)
!171 = !DILocation(line: 42, column: 32, scope: !164)
!172 = !DILocation(line: 42, column: 49, scope: !164)
!173 = !DILocation(line: 42, column: 67, scope: !164)
!174 = !DILocation(line: 42, column: 61, scope: !164)
!175 = !DILocation(line: 42, column: 72, scope: !164)
!176 = !DILocation(line: 42, column: 9, scope: !164)
!177 = !DILocation(line: 42, column: 18, scope: !164)
!178 = !DILocation(line: 43, column: 5, scope: !164)
!179 = !DILocation(line: 39, column: 42, scope: !160)
!180 = !DILocation(line: 39, column: 5, scope: !160)
!181 = distinct !{!181, !162, !182, !120}
!182 = !DILocation(line: 43, column: 5, scope: !156)
!183 = !DILocation(line: 44, column: 18, scope: !147)
!184 = !DILocation(line: 44, column: 12, scope: !147)
!185 = !DILocation(line: 44, column: 5, scope: !147)
!186 = distinct !DISubprogram(name: "load", scope: !3, file: !3, line: 47, type: !75, scopeLine: 48, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !58)
!187 = !DILocalVariable(name: "disk", arg: 1, scope: !186, file: !3, line: 47, type: !20)
!188 = !DILocation(line: 47, column: 23, scope: !186)
!189 = !DILocalVariable(name: "process", scope: !186, file: !3, line: 49, type: !48)
!190 = !DILocation(line: 49, column: 21, scope: !186)
!191 = !DILocation(line: 49, column: 42, scope: !186)
!192 = !DILocation(line: 49, column: 32, scope: !186)
!193 = !DILocation(line: 50, column: 33, scope: !186)
!194 = !DILocation(line: 50, column: 38, scope: !186)
!195 = !DILocation(line: 50, column: 43, scope: !186)
!196 = !DILocation(line: 50, column: 23, scope: !186)
!197 = !DILocation(line: 50, column: 5, scope: !186)
!198 = !DILocation(line: 50, column: 14, scope: !186)
!199 = !DILocation(line: 50, column: 21, scope: !186)
!200 = !DILocation(line: 51, column: 15, scope: !186)
!201 = !DILocation(line: 51, column: 21, scope: !186)
!202 = !DILocation(line: 51, column: 30, scope: !186)
!203 = !DILocation(line: 51, column: 5, scope: !186)
!204 = !DILocation(line: 52, column: 35, scope: !186)
!205 = !DILocation(line: 52, column: 44, scope: !186)
!206 = !DILocation(line: 52, column: 22, scope: !186)
!207 = !DILocation(line: 52, column: 5, scope: !186)
!208 = !DILocation(line: 52, column: 14, scope: !186)
!209 = !DILocation(line: 52, column: 20, scope: !186)
!210 = !DILocation(line: 53, column: 28, scope: !186)
!211 = !DILocation(line: 53, column: 37, scope: !186)
!212 = !DILocation(line: 53, column: 19, scope: !186)
!213 = !DILocation(line: 53, column: 5, scope: !186)
!214 = !DILocation(line: 53, column: 14, scope: !186)
!215 = !DILocation(line: 53, column: 17, scope: !186)
!216 = !DILocation(line: 54, column: 5, scope: !186)
!217 = !DILocation(line: 54, column: 14, scope: !186)
!218 = !DILocation(line: 54, column: 17, scope: !186)
!219 = !DILocation(line: 55, column: 1, scope: !186)
