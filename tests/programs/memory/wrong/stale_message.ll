; ModuleID = 'stale_message.c'
source_filename = "stale_message.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@parked = global i64 0, align 8, !dbg !0
@.str = private unnamed_addr constant [4 x i8] c"got\00", align 1
@message = global i64* null, align 8, !dbg !13
@stack = global [512 x i64] zeroinitializer, align 8, !dbg !8

; Function Attrs: naked noinline nounwind optnone
define void @yield() #0 !dbg !23 {
  call void asm sideeffect "[ $$rt\0A[ $$fp\0A[ $$m5\0A[ $$t0\0A[ $$t1\0A[ $$t2\0A[ $$t3\0A[ $$t4\0A[ $$t5\0A[ $$t6\0A[ $$t7\0A[ $$t8\0A[ $$t9\0A[ $$ta\0A[ $$tb\0A[ $$tc\0A[ $$td\0A[ $$te\0A[ $$tf\0A[parked] -> $$k0\0A$$sp -> [parked]\0A$$k0 -> $$sp\0A] $$tf\0A] $$te\0A] $$td\0A] $$tc\0A] $$tb\0A] $$ta\0A] $$t9\0A] $$t8\0A] $$t7\0A] $$t6\0A] $$t5\0A] $$t4\0A] $$t3\0A] $$t2\0A] $$t1\0A] $$t0\0A] $$m5\0A] $$fp\0A] $$rt\0A: $$rt", "~{$1}"() #3, !dbg !26, !srcloc !27
  unreachable, !dbg !28
}

; Function Attrs: noinline nounwind optnone
define void @spawn(void ()* %0, i64* %1, i64 signext %2) #1 !dbg !29 {
  %4 = alloca void ()*, align 8
  %5 = alloca i64*, align 8
  %6 = alloca i64, align 8
  store void ()* %0, void ()** %4, align 8
  call void @llvm.dbg.declare(metadata void ()** %4, metadata !33, metadata !DIExpression()), !dbg !34
  store i64* %1, i64** %5, align 8
  call void @llvm.dbg.declare(metadata i64** %5, metadata !35, metadata !DIExpression()), !dbg !36
  store i64 %2, i64* %6, align 8
  call void @llvm.dbg.declare(metadata i64* %6, metadata !37, metadata !DIExpression()), !dbg !38
  %7 = load void ()*, void ()** %4, align 8, !dbg !39
  %8 = ptrtoint void ()* %7 to i64, !dbg !40
  %9 = load i64*, i64** %5, align 8, !dbg !41
  %10 = load i64, i64* %6, align 8, !dbg !42
  %11 = sub nsw i64 %10, 1, !dbg !43
  %12 = getelementptr inbounds i64, i64* %9, i64 %11, !dbg !41
  store i64 %8, i64* %12, align 8, !dbg !44
  %13 = load i64*, i64** %5, align 8, !dbg !45
  %14 = load i64, i64* %6, align 8, !dbg !46
  %15 = sub nsw i64 %14, 19, !dbg !47
  %16 = getelementptr inbounds i64, i64* %13, i64 %15, !dbg !45
  %17 = ptrtoint i64* %16 to i64, !dbg !48
  store i64 %17, i64* @parked, align 8, !dbg !49
  ret void, !dbg !50
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #2

; Function Attrs: noinline nounwind optnone
define void @task() #1 !dbg !51 {
  br label %1, !dbg !52

1:                                                ; preds = %1, %0
  %2 = load i64*, i64** @message, align 8, !dbg !53
  %3 = load i64, i64* %2, align 8, !dbg !57
  call void @show(i8* getelementptr inbounds ([4 x i8], [4 x i8]* @.str, i64 0, i64 0), i64 signext %3) #4, !dbg !58
  call void @yield() #4, !dbg !59
  br label %1, !dbg !60, !llvm.loop !61
}

; Function Attrs: noinline nounwind optnone
define internal void @show(i8* %0, i64 signext %1) #1 !dbg !64 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !71, metadata !DIExpression()), !dbg !72
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !73, metadata !DIExpression()), !dbg !74
  br label %5, !dbg !75

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !76
  %7 = load i8, i8* %6, align 1, !dbg !77
  %8 = icmp ne i8 %7, 0, !dbg !75
  br i1 %8, label %9, label %14, !dbg !75

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !78
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !78
  store i8* %11, i8** %3, align 8, !dbg !78
  %12 = load i8, i8* %10, align 1, !dbg !79
  %13 = sext i8 %12 to i64, !dbg !79
  call void @put_char(i64 signext %13) #4, !dbg !80
  br label %5, !dbg !75, !llvm.loop !81

14:                                               ; preds = %5
  call void @put_char(i64 signext 61) #4, !dbg !84
  %15 = load i64, i64* %4, align 8, !dbg !85
  call void @put_dec(i64 signext %15) #4, !dbg !86
  call void @put_char(i64 signext 10) #4, !dbg !87
  ret void, !dbg !88
}

; Function Attrs: noinline nounwind optnone
define void @send(i64 signext %0, i64 signext %1) #1 !dbg !89 {
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !92, metadata !DIExpression()), !dbg !93
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !94, metadata !DIExpression()), !dbg !95
  store i64* %3, i64** @message, align 8, !dbg !96
  %5 = load i64, i64* %4, align 8, !dbg !97
  %6 = icmp ne i64 %5, 0, !dbg !97
  br i1 %6, label %7, label %8, !dbg !99

7:                                                ; preds = %2
  call void @yield() #4, !dbg !100
  br label %8, !dbg !100

8:                                                ; preds = %7, %2
  ret void, !dbg !101
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #1 !dbg !102 {
  call void @spawn(void ()* @task, i64* getelementptr inbounds ([512 x i64], [512 x i64]* @stack, i64 0, i64 0), i64 signext 512) #4, !dbg !106
  call void @send(i64 signext 1, i64 signext 1) #4, !dbg !107
  call void @send(i64 signext 2, i64 signext 0) #4, !dbg !108
  call void @yield() #4, !dbg !109
  ret i32 0, !dbg !110
}

; Function Attrs: noinline nounwind optnone
define internal void @put_char(i64 signext %0) #1 !dbg !111 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !114, metadata !DIExpression()), !dbg !115
  %3 = load i64, i64* %2, align 8, !dbg !116
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #3, !dbg !117, !srcloc !118
  ret void, !dbg !119
}

; Function Attrs: noinline nounwind optnone
define internal void @put_dec(i64 signext %0) #1 !dbg !120 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !121, metadata !DIExpression()), !dbg !122
  %3 = load i64, i64* %2, align 8, !dbg !123
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #3, !dbg !124, !srcloc !125
  ret void, !dbg !126
}

attributes #0 = { naked noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #2 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #3 = { nounwind }
attributes #4 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!17, !18, !19, !20, !21}
!llvm.ident = !{!22}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "parked", scope: !2, file: !16, line: 2, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !7, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "stale_message.c", directory: ".")
!4 = !{}
!5 = !{!6}
!6 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!7 = !{!0, !8, !13}
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "stack", scope: !2, file: !3, line: 5, type: !10, isLocal: false, isDefinition: true)
!10 = !DICompositeType(tag: DW_TAG_array_type, baseType: !6, size: 32768, elements: !11)
!11 = !{!12}
!12 = !DISubrange(count: 512)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(name: "message", scope: !2, file: !3, line: 6, type: !15, isLocal: false, isDefinition: true)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!16 = !DIFile(filename: "./tasks.h", directory: ".")
!17 = !{i32 7, !"Dwarf Version", i32 4}
!18 = !{i32 2, !"Debug Info Version", i32 3}
!19 = !{i32 1, !"wchar_size", i32 4}
!20 = !{i32 7, !"PIC Level", i32 1}
!21 = !{i32 7, !"frame-pointer", i32 2}
!22 = !{!"Debian clang version 13.0.1-11+b2"}
!23 = distinct !DISubprogram(name: "yield", scope: !16, file: !16, line: 4, type: !24, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!24 = !DISubroutineType(types: !25)
!25 = !{null}
!26 = !DILocation(line: 6, column: 2, scope: !23)
!27 = !{i64 12300, i64 12308, i64 12315, i64 12322, i64 12329, i64 12336, i64 12343, i64 12350, i64 12357, i64 12364, i64 12371, i64 12399, i64 12406, i64 12413, i64 12420, i64 12427, i64 12434, i64 12441, i64 12448, i64 12476, i64 12493, i64 12510, i64 12543, i64 12550, i64 12557, i64 12564, i64 12571, i64 12578, i64 12585, i64 12592, i64 12620, i64 12627, i64 12634, i64 12641, i64 12648, i64 12655, i64 12662, i64 12669, i64 12676, i64 12683, i64 12690, i64 12697}
!28 = !DILocation(line: 11, column: 1, scope: !23)
!29 = distinct !DISubprogram(name: "spawn", scope: !16, file: !16, line: 13, type: !30, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!30 = !DISubroutineType(types: !31)
!31 = !{null, !32, !15, !6}
!32 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !24, size: 64)
!33 = !DILocalVariable(name: "task", arg: 1, scope: !29, file: !16, line: 13, type: !32)
!34 = !DILocation(line: 13, column: 19, scope: !29)
!35 = !DILocalVariable(name: "stack", arg: 2, scope: !29, file: !16, line: 13, type: !15)
!36 = !DILocation(line: 13, column: 38, scope: !29)
!37 = !DILocalVariable(name: "words", arg: 3, scope: !29, file: !16, line: 13, type: !6)
!38 = !DILocation(line: 13, column: 50, scope: !29)
!39 = !DILocation(line: 15, column: 28, scope: !29)
!40 = !DILocation(line: 15, column: 21, scope: !29)
!41 = !DILocation(line: 15, column: 2, scope: !29)
!42 = !DILocation(line: 15, column: 8, scope: !29)
!43 = !DILocation(line: 15, column: 14, scope: !29)
!44 = !DILocation(line: 15, column: 19, scope: !29)
!45 = !DILocation(line: 16, column: 19, scope: !29)
!46 = !DILocation(line: 16, column: 25, scope: !29)
!47 = !DILocation(line: 16, column: 31, scope: !29)
!48 = !DILocation(line: 16, column: 11, scope: !29)
!49 = !DILocation(line: 16, column: 9, scope: !29)
!50 = !DILocation(line: 17, column: 1, scope: !29)
!51 = distinct !DISubprogram(name: "task", scope: !3, file: !3, line: 8, type: !24, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!52 = !DILocation(line: 10, column: 2, scope: !51)
!53 = !DILocation(line: 11, column: 16, scope: !54)
!54 = distinct !DILexicalBlock(scope: !55, file: !3, line: 10, column: 11)
!55 = distinct !DILexicalBlock(scope: !56, file: !3, line: 10, column: 2)
!56 = distinct !DILexicalBlock(scope: !51, file: !3, line: 10, column: 2)
!57 = !DILocation(line: 11, column: 15, scope: !54)
!58 = !DILocation(line: 11, column: 3, scope: !54)
!59 = !DILocation(line: 12, column: 3, scope: !54)
!60 = !DILocation(line: 10, column: 2, scope: !55)
!61 = distinct !{!61, !62, !63}
!62 = !DILocation(line: 10, column: 2, scope: !56)
!63 = !DILocation(line: 13, column: 2, scope: !56)
!64 = distinct !DISubprogram(name: "show", scope: !65, file: !65, line: 5, type: !66, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!65 = !DIFile(filename: "./out.h", directory: ".")
!66 = !DISubroutineType(types: !67)
!67 = !{null, !68, !6}
!68 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !69, size: 64)
!69 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !70)
!70 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!71 = !DILocalVariable(name: "label", arg: 1, scope: !64, file: !65, line: 5, type: !68)
!72 = !DILocation(line: 5, column: 30, scope: !64)
!73 = !DILocalVariable(name: "v", arg: 2, scope: !64, file: !65, line: 5, type: !6)
!74 = !DILocation(line: 5, column: 42, scope: !64)
!75 = !DILocation(line: 7, column: 2, scope: !64)
!76 = !DILocation(line: 7, column: 10, scope: !64)
!77 = !DILocation(line: 7, column: 9, scope: !64)
!78 = !DILocation(line: 8, column: 18, scope: !64)
!79 = !DILocation(line: 8, column: 12, scope: !64)
!80 = !DILocation(line: 8, column: 3, scope: !64)
!81 = distinct !{!81, !75, !82, !83}
!82 = !DILocation(line: 8, column: 20, scope: !64)
!83 = !{!"llvm.loop.mustprogress"}
!84 = !DILocation(line: 9, column: 2, scope: !64)
!85 = !DILocation(line: 10, column: 10, scope: !64)
!86 = !DILocation(line: 10, column: 2, scope: !64)
!87 = !DILocation(line: 11, column: 2, scope: !64)
!88 = !DILocation(line: 12, column: 1, scope: !64)
!89 = distinct !DISubprogram(name: "send", scope: !3, file: !3, line: 16, type: !90, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!90 = !DISubroutineType(types: !91)
!91 = !{null, !6, !6}
!92 = !DILocalVariable(name: "value", arg: 1, scope: !89, file: !3, line: 16, type: !6)
!93 = !DILocation(line: 16, column: 16, scope: !89)
!94 = !DILocalVariable(name: "waits", arg: 2, scope: !89, file: !3, line: 16, type: !6)
!95 = !DILocation(line: 16, column: 28, scope: !89)
!96 = !DILocation(line: 18, column: 10, scope: !89)
!97 = !DILocation(line: 19, column: 6, scope: !98)
!98 = distinct !DILexicalBlock(scope: !89, file: !3, line: 19, column: 6)
!99 = !DILocation(line: 19, column: 6, scope: !89)
!100 = !DILocation(line: 20, column: 3, scope: !98)
!101 = !DILocation(line: 21, column: 1, scope: !89)
!102 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 23, type: !103, scopeLine: 24, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!103 = !DISubroutineType(types: !104)
!104 = !{!105}
!105 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!106 = !DILocation(line: 25, column: 2, scope: !102)
!107 = !DILocation(line: 26, column: 2, scope: !102)
!108 = !DILocation(line: 27, column: 2, scope: !102)
!109 = !DILocation(line: 28, column: 2, scope: !102)
!110 = !DILocation(line: 29, column: 2, scope: !102)
!111 = distinct !DISubprogram(name: "put_char", scope: !65, file: !65, line: 2, type: !112, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!112 = !DISubroutineType(types: !113)
!113 = !{null, !6}
!114 = !DILocalVariable(name: "c", arg: 1, scope: !111, file: !65, line: 2, type: !6)
!115 = !DILocation(line: 2, column: 27, scope: !111)
!116 = !DILocation(line: 2, column: 67, scope: !111)
!117 = !DILocation(line: 2, column: 32, scope: !111)
!118 = !{i64 11905}
!119 = !DILocation(line: 2, column: 72, scope: !111)
!120 = distinct !DISubprogram(name: "put_dec", scope: !65, file: !65, line: 3, type: !112, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!121 = !DILocalVariable(name: "v", arg: 1, scope: !120, file: !65, line: 3, type: !6)
!122 = !DILocation(line: 3, column: 26, scope: !120)
!123 = !DILocation(line: 3, column: 66, scope: !120)
!124 = !DILocation(line: 3, column: 31, scope: !120)
!125 = !{i64 11977}
!126 = !DILocation(line: 3, column: 71, scope: !120)
