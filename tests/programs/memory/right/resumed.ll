; ModuleID = 'resumed.c'
source_filename = "resumed.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

@parked = global i64 0, align 8, !dbg !0
@rounds = global i64 0, align 8, !dbg !19
@.str = private unnamed_addr constant [7 x i8] c"choice\00", align 1
@stack = global [256 x i64] zeroinitializer, align 8, !dbg !10
@saved = global [256 x i64] zeroinitializer, align 8, !dbg !15
@saved_parked = global i64 0, align 8, !dbg !17

; Function Attrs: naked noinline nounwind optnone
define void @yield() #0 !dbg !28 {
  call void asm sideeffect "[ $$rt\0A[ $$fp\0A[ $$m5\0A[ $$t0\0A[ $$t1\0A[ $$t2\0A[ $$t3\0A[ $$t4\0A[ $$t5\0A[ $$t6\0A[ $$t7\0A[ $$t8\0A[ $$t9\0A[ $$ta\0A[ $$tb\0A[ $$tc\0A[ $$td\0A[ $$te\0A[ $$tf\0A[parked] -> $$k0\0A$$sp -> [parked]\0A$$k0 -> $$sp\0A] $$tf\0A] $$te\0A] $$td\0A] $$tc\0A] $$tb\0A] $$ta\0A] $$t9\0A] $$t8\0A] $$t7\0A] $$t6\0A] $$t5\0A] $$t4\0A] $$t3\0A] $$t2\0A] $$t1\0A] $$t0\0A] $$m5\0A] $$fp\0A] $$rt\0A: $$rt", "~{$1}"() #3, !dbg !31, !srcloc !32
  unreachable, !dbg !33
}

; Function Attrs: noinline nounwind optnone
define void @spawn(void ()* %0, i64* %1, i64 signext %2) #1 !dbg !34 {
  %4 = alloca void ()*, align 8
  %5 = alloca i64*, align 8
  %6 = alloca i64, align 8
  store void ()* %0, void ()** %4, align 8
  call void @llvm.dbg.declare(metadata void ()** %4, metadata !39, metadata !DIExpression()), !dbg !40
  store i64* %1, i64** %5, align 8
  call void @llvm.dbg.declare(metadata i64** %5, metadata !41, metadata !DIExpression()), !dbg !42
  store i64 %2, i64* %6, align 8
  call void @llvm.dbg.declare(metadata i64* %6, metadata !43, metadata !DIExpression()), !dbg !44
  %7 = load void ()*, void ()** %4, align 8, !dbg !45
  %8 = ptrtoint void ()* %7 to i64, !dbg !46
  %9 = load i64*, i64** %5, align 8, !dbg !47
  %10 = load i64, i64* %6, align 8, !dbg !48
  %11 = sub nsw i64 %10, 1, !dbg !49
  %12 = getelementptr inbounds i64, i64* %9, i64 %11, !dbg !47
  store i64 %8, i64* %12, align 8, !dbg !50
  %13 = load i64*, i64** %5, align 8, !dbg !51
  %14 = load i64, i64* %6, align 8, !dbg !52
  %15 = sub nsw i64 %14, 19, !dbg !53
  %16 = getelementptr inbounds i64, i64* %13, i64 %15, !dbg !51
  %17 = ptrtoint i64* %16 to i64, !dbg !54
  store i64 %17, i64* @parked, align 8, !dbg !55
  ret void, !dbg !56
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #2

; Function Attrs: noinline nounwind optnone
define void @copy(i8* %0, i8* %1, i64 signext %2) #1 !dbg !57 {
  %4 = alloca i8*, align 8
  %5 = alloca i8*, align 8
  %6 = alloca i64, align 8
  store i8* %0, i8** %4, align 8
  call void @llvm.dbg.declare(metadata i8** %4, metadata !60, metadata !DIExpression()), !dbg !61
  store i8* %1, i8** %5, align 8
  call void @llvm.dbg.declare(metadata i8** %5, metadata !62, metadata !DIExpression()), !dbg !63
  store i64 %2, i64* %6, align 8
  call void @llvm.dbg.declare(metadata i64* %6, metadata !64, metadata !DIExpression()), !dbg !65
  br label %7, !dbg !66

7:                                                ; preds = %11, %3
  %8 = load i64, i64* %6, align 8, !dbg !67
  %9 = add nsw i64 %8, -1, !dbg !67
  store i64 %9, i64* %6, align 8, !dbg !67
  %10 = icmp ne i64 %8, 0, !dbg !66
  br i1 %10, label %11, label %17, !dbg !66

11:                                               ; preds = %7
  %12 = load i8*, i8** %5, align 8, !dbg !68
  %13 = getelementptr inbounds i8, i8* %12, i32 1, !dbg !68
  store i8* %13, i8** %5, align 8, !dbg !68
  %14 = load i8, i8* %12, align 1, !dbg !69
  %15 = load i8*, i8** %4, align 8, !dbg !70
  %16 = getelementptr inbounds i8, i8* %15, i32 1, !dbg !70
  store i8* %16, i8** %4, align 8, !dbg !70
  store i8 %14, i8* %15, align 1, !dbg !71
  br label %7, !dbg !66, !llvm.loop !72

17:                                               ; preds = %7
  ret void, !dbg !74
}

; Function Attrs: noinline nounwind optnone
define void @choose(i64* %0) #1 !dbg !75 {
  %2 = alloca i64*, align 8
  store i64* %0, i64** %2, align 8
  call void @llvm.dbg.declare(metadata i64** %2, metadata !78, metadata !DIExpression()), !dbg !79
  call void @yield() #4, !dbg !80
  %3 = load i64, i64* @rounds, align 8, !dbg !81
  %4 = add nsw i64 %3, 1, !dbg !81
  store i64 %4, i64* @rounds, align 8, !dbg !81
  %5 = load i64*, i64** %2, align 8, !dbg !82
  %6 = load i64, i64* %5, align 8, !dbg !83
  %7 = add nsw i64 %6, %4, !dbg !83
  store i64 %7, i64* %5, align 8, !dbg !83
  ret void, !dbg !84
}

; Function Attrs: noinline nounwind optnone
define void @attempt() #1 !dbg !85 {
  %1 = alloca i64, align 8
  call void @llvm.dbg.declare(metadata i64* %1, metadata !86, metadata !DIExpression()), !dbg !87
  store i64 10, i64* %1, align 8, !dbg !87
  call void @choose(i64* %1) #4, !dbg !88
  %2 = load i64, i64* %1, align 8, !dbg !89
  call void @show(i8* getelementptr inbounds ([7 x i8], [7 x i8]* @.str, i64 0, i64 0), i64 signext %2) #4, !dbg !90
  ret void, !dbg !91
}

; Function Attrs: noinline nounwind optnone
define internal void @show(i8* %0, i64 signext %1) #1 !dbg !92 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !98, metadata !DIExpression()), !dbg !99
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !100, metadata !DIExpression()), !dbg !101
  br label %5, !dbg !102

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !103
  %7 = load i8, i8* %6, align 1, !dbg !104
  %8 = icmp ne i8 %7, 0, !dbg !102
  br i1 %8, label %9, label %14, !dbg !102

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !105
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !105
  store i8* %11, i8** %3, align 8, !dbg !105
  %12 = load i8, i8* %10, align 1, !dbg !106
  %13 = sext i8 %12 to i64, !dbg !106
  call void @put_char(i64 signext %13) #4, !dbg !107
  br label %5, !dbg !102, !llvm.loop !108

14:                                               ; preds = %5
  call void @put_char(i64 signext 61) #4, !dbg !110
  %15 = load i64, i64* %4, align 8, !dbg !111
  call void @put_dec(i64 signext %15) #4, !dbg !112
  call void @put_char(i64 signext 10) #4, !dbg !113
  ret void, !dbg !114
}

; Function Attrs: noinline nounwind optnone
define void @task() #1 !dbg !115 {
  call void @attempt() #4, !dbg !116
  call void @yield() #4, !dbg !117
  ret void, !dbg !118
}

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #1 !dbg !119 {
  %1 = alloca i64, align 8
  call void @spawn(void ()* @task, i64* getelementptr inbounds ([256 x i64], [256 x i64]* @stack, i64 0, i64 0), i64 signext 256) #4, !dbg !123
  call void @yield() #4, !dbg !124
  call void @copy(i8* bitcast ([256 x i64]* @saved to i8*), i8* bitcast ([256 x i64]* @stack to i8*), i64 signext 2048) #4, !dbg !125
  %2 = load i64, i64* @parked, align 8, !dbg !126
  store i64 %2, i64* @saved_parked, align 8, !dbg !127
  call void @llvm.dbg.declare(metadata i64* %1, metadata !128, metadata !DIExpression()), !dbg !130
  store i64 0, i64* %1, align 8, !dbg !130
  br label %3, !dbg !131

3:                                                ; preds = %8, %0
  %4 = load i64, i64* %1, align 8, !dbg !132
  %5 = icmp slt i64 %4, 3, !dbg !134
  br i1 %5, label %6, label %11, !dbg !135

6:                                                ; preds = %3
  call void @yield() #4, !dbg !136
  call void @copy(i8* bitcast ([256 x i64]* @stack to i8*), i8* bitcast ([256 x i64]* @saved to i8*), i64 signext 2048) #4, !dbg !138
  %7 = load i64, i64* @saved_parked, align 8, !dbg !139
  store i64 %7, i64* @parked, align 8, !dbg !140
  br label %8, !dbg !141

8:                                                ; preds = %6
  %9 = load i64, i64* %1, align 8, !dbg !142
  %10 = add nsw i64 %9, 1, !dbg !142
  store i64 %10, i64* %1, align 8, !dbg !142
  br label %3, !dbg !143, !llvm.loop !144

11:                                               ; preds = %3
  ret i32 0, !dbg !146
}

; Function Attrs: noinline nounwind optnone
define internal void @put_char(i64 signext %0) #1 !dbg !147 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !150, metadata !DIExpression()), !dbg !151
  %3 = load i64, i64* %2, align 8, !dbg !152
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #3, !dbg !153, !srcloc !154
  ret void, !dbg !155
}

; Function Attrs: noinline nounwind optnone
define internal void @put_dec(i64 signext %0) #1 !dbg !156 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !157, metadata !DIExpression()), !dbg !158
  %3 = load i64, i64* %2, align 8, !dbg !159
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #3, !dbg !160, !srcloc !161
  ret void, !dbg !162
}

attributes #0 = { naked noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #2 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #3 = { nounwind }
attributes #4 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!22, !23, !24, !25, !26}
!llvm.ident = !{!27}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "parked", scope: !2, file: !21, line: 2, type: !6, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !9, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "resumed.c", directory: ".")
!4 = !{}
!5 = !{!6, !7}
!6 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!7 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!8 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!9 = !{!0, !10, !15, !17, !19}
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "stack", scope: !2, file: !3, line: 5, type: !12, isLocal: false, isDefinition: true)
!12 = !DICompositeType(tag: DW_TAG_array_type, baseType: !6, size: 16384, elements: !13)
!13 = !{!14}
!14 = !DISubrange(count: 256)
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(name: "saved", scope: !2, file: !3, line: 5, type: !12, isLocal: false, isDefinition: true)
!17 = !DIGlobalVariableExpression(var: !18, expr: !DIExpression())
!18 = distinct !DIGlobalVariable(name: "saved_parked", scope: !2, file: !3, line: 6, type: !6, isLocal: false, isDefinition: true)
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(name: "rounds", scope: !2, file: !3, line: 6, type: !6, isLocal: false, isDefinition: true)
!21 = !DIFile(filename: "./tasks.h", directory: ".")
!22 = !{i32 7, !"Dwarf Version", i32 4}
!23 = !{i32 2, !"Debug Info Version", i32 3}
!24 = !{i32 1, !"wchar_size", i32 4}
!25 = !{i32 7, !"PIC Level", i32 1}
!26 = !{i32 7, !"frame-pointer", i32 2}
!27 = !{!"Debian clang version 13.0.1-11+b2"}
!28 = distinct !DISubprogram(name: "yield", scope: !21, file: !21, line: 4, type: !29, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!29 = !DISubroutineType(types: !30)
!30 = !{null}
!31 = !DILocation(line: 6, column: 2, scope: !28)
!32 = !{i64 12626, i64 12634, i64 12641, i64 12648, i64 12655, i64 12662, i64 12669, i64 12676, i64 12683, i64 12690, i64 12697, i64 12725, i64 12732, i64 12739, i64 12746, i64 12753, i64 12760, i64 12767, i64 12774, i64 12802, i64 12819, i64 12836, i64 12869, i64 12876, i64 12883, i64 12890, i64 12897, i64 12904, i64 12911, i64 12918, i64 12946, i64 12953, i64 12960, i64 12967, i64 12974, i64 12981, i64 12988, i64 12995, i64 13002, i64 13009, i64 13016, i64 13023}
!33 = !DILocation(line: 11, column: 1, scope: !28)
!34 = distinct !DISubprogram(name: "spawn", scope: !21, file: !21, line: 13, type: !35, scopeLine: 14, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!35 = !DISubroutineType(types: !36)
!36 = !{null, !37, !38, !6}
!37 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !29, size: 64)
!38 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!39 = !DILocalVariable(name: "task", arg: 1, scope: !34, file: !21, line: 13, type: !37)
!40 = !DILocation(line: 13, column: 19, scope: !34)
!41 = !DILocalVariable(name: "stack", arg: 2, scope: !34, file: !21, line: 13, type: !38)
!42 = !DILocation(line: 13, column: 38, scope: !34)
!43 = !DILocalVariable(name: "words", arg: 3, scope: !34, file: !21, line: 13, type: !6)
!44 = !DILocation(line: 13, column: 50, scope: !34)
!45 = !DILocation(line: 15, column: 28, scope: !34)
!46 = !DILocation(line: 15, column: 21, scope: !34)
!47 = !DILocation(line: 15, column: 2, scope: !34)
!48 = !DILocation(line: 15, column: 8, scope: !34)
!49 = !DILocation(line: 15, column: 14, scope: !34)
!50 = !DILocation(line: 15, column: 19, scope: !34)
!51 = !DILocation(line: 16, column: 19, scope: !34)
!52 = !DILocation(line: 16, column: 25, scope: !34)
!53 = !DILocation(line: 16, column: 31, scope: !34)
!54 = !DILocation(line: 16, column: 11, scope: !34)
!55 = !DILocation(line: 16, column: 9, scope: !34)
!56 = !DILocation(line: 17, column: 1, scope: !34)
!57 = distinct !DISubprogram(name: "copy", scope: !3, file: !3, line: 8, type: !58, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!58 = !DISubroutineType(types: !59)
!59 = !{null, !7, !7, !6}
!60 = !DILocalVariable(name: "to", arg: 1, scope: !57, file: !3, line: 8, type: !7)
!61 = !DILocation(line: 8, column: 17, scope: !57)
!62 = !DILocalVariable(name: "from", arg: 2, scope: !57, file: !3, line: 8, type: !7)
!63 = !DILocation(line: 8, column: 27, scope: !57)
!64 = !DILocalVariable(name: "size", arg: 3, scope: !57, file: !3, line: 8, type: !6)
!65 = !DILocation(line: 8, column: 38, scope: !57)
!66 = !DILocation(line: 10, column: 2, scope: !57)
!67 = !DILocation(line: 10, column: 13, scope: !57)
!68 = !DILocation(line: 11, column: 16, scope: !57)
!69 = !DILocation(line: 11, column: 11, scope: !57)
!70 = !DILocation(line: 11, column: 6, scope: !57)
!71 = !DILocation(line: 11, column: 9, scope: !57)
!72 = distinct !{!72, !66, !68, !73}
!73 = !{!"llvm.loop.mustprogress"}
!74 = !DILocation(line: 12, column: 1, scope: !57)
!75 = distinct !DISubprogram(name: "choose", scope: !3, file: !3, line: 14, type: !76, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!76 = !DISubroutineType(types: !77)
!77 = !{null, !38}
!78 = !DILocalVariable(name: "choice", arg: 1, scope: !75, file: !3, line: 14, type: !38)
!79 = !DILocation(line: 14, column: 19, scope: !75)
!80 = !DILocation(line: 16, column: 2, scope: !75)
!81 = !DILocation(line: 17, column: 13, scope: !75)
!82 = !DILocation(line: 17, column: 3, scope: !75)
!83 = !DILocation(line: 17, column: 10, scope: !75)
!84 = !DILocation(line: 18, column: 1, scope: !75)
!85 = distinct !DISubprogram(name: "attempt", scope: !3, file: !3, line: 20, type: !29, scopeLine: 21, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!86 = !DILocalVariable(name: "choice", scope: !85, file: !3, line: 22, type: !6)
!87 = !DILocation(line: 22, column: 7, scope: !85)
!88 = !DILocation(line: 23, column: 2, scope: !85)
!89 = !DILocation(line: 24, column: 17, scope: !85)
!90 = !DILocation(line: 24, column: 2, scope: !85)
!91 = !DILocation(line: 25, column: 1, scope: !85)
!92 = distinct !DISubprogram(name: "show", scope: !93, file: !93, line: 5, type: !94, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!93 = !DIFile(filename: "./out.h", directory: ".")
!94 = !DISubroutineType(types: !95)
!95 = !{null, !96, !6}
!96 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !97, size: 64)
!97 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !8)
!98 = !DILocalVariable(name: "label", arg: 1, scope: !92, file: !93, line: 5, type: !96)
!99 = !DILocation(line: 5, column: 30, scope: !92)
!100 = !DILocalVariable(name: "v", arg: 2, scope: !92, file: !93, line: 5, type: !6)
!101 = !DILocation(line: 5, column: 42, scope: !92)
!102 = !DILocation(line: 7, column: 2, scope: !92)
!103 = !DILocation(line: 7, column: 10, scope: !92)
!104 = !DILocation(line: 7, column: 9, scope: !92)
!105 = !DILocation(line: 8, column: 18, scope: !92)
!106 = !DILocation(line: 8, column: 12, scope: !92)
!107 = !DILocation(line: 8, column: 3, scope: !92)
!108 = distinct !{!108, !102, !109, !73}
!109 = !DILocation(line: 8, column: 20, scope: !92)
!110 = !DILocation(line: 9, column: 2, scope: !92)
!111 = !DILocation(line: 10, column: 10, scope: !92)
!112 = !DILocation(line: 10, column: 2, scope: !92)
!113 = !DILocation(line: 11, column: 2, scope: !92)
!114 = !DILocation(line: 12, column: 1, scope: !92)
!115 = distinct !DISubprogram(name: "task", scope: !3, file: !3, line: 27, type: !29, scopeLine: 28, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!116 = !DILocation(line: 29, column: 2, scope: !115)
!117 = !DILocation(line: 30, column: 2, scope: !115)
!118 = !DILocation(line: 31, column: 1, scope: !115)
!119 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 33, type: !120, scopeLine: 34, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!120 = !DISubroutineType(types: !121)
!121 = !{!122}
!122 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!123 = !DILocation(line: 35, column: 2, scope: !119)
!124 = !DILocation(line: 36, column: 2, scope: !119)
!125 = !DILocation(line: 37, column: 2, scope: !119)
!126 = !DILocation(line: 38, column: 17, scope: !119)
!127 = !DILocation(line: 38, column: 15, scope: !119)
!128 = !DILocalVariable(name: "i", scope: !129, file: !3, line: 39, type: !6)
!129 = distinct !DILexicalBlock(scope: !119, file: !3, line: 39, column: 2)
!130 = !DILocation(line: 39, column: 12, scope: !129)
!131 = !DILocation(line: 39, column: 7, scope: !129)
!132 = !DILocation(line: 39, column: 19, scope: !133)
!133 = distinct !DILexicalBlock(scope: !129, file: !3, line: 39, column: 2)
!134 = !DILocation(line: 39, column: 21, scope: !133)
!135 = !DILocation(line: 39, column: 2, scope: !129)
!136 = !DILocation(line: 40, column: 3, scope: !137)
!137 = distinct !DILexicalBlock(scope: !133, file: !3, line: 39, column: 31)
!138 = !DILocation(line: 41, column: 3, scope: !137)
!139 = !DILocation(line: 42, column: 12, scope: !137)
!140 = !DILocation(line: 42, column: 10, scope: !137)
!141 = !DILocation(line: 43, column: 2, scope: !137)
!142 = !DILocation(line: 39, column: 27, scope: !133)
!143 = !DILocation(line: 39, column: 2, scope: !133)
!144 = distinct !{!144, !135, !145, !73}
!145 = !DILocation(line: 43, column: 2, scope: !129)
!146 = !DILocation(line: 44, column: 2, scope: !119)
!147 = distinct !DISubprogram(name: "put_char", scope: !93, file: !93, line: 2, type: !148, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!148 = !DISubroutineType(types: !149)
!149 = !{null, !6}
!150 = !DILocalVariable(name: "c", arg: 1, scope: !147, file: !93, line: 2, type: !6)
!151 = !DILocation(line: 2, column: 27, scope: !147)
!152 = !DILocation(line: 2, column: 67, scope: !147)
!153 = !DILocation(line: 2, column: 32, scope: !147)
!154 = !{i64 12231}
!155 = !DILocation(line: 2, column: 72, scope: !147)
!156 = distinct !DISubprogram(name: "put_dec", scope: !93, file: !93, line: 3, type: !148, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!157 = !DILocalVariable(name: "v", arg: 1, scope: !156, file: !93, line: 3, type: !6)
!158 = !DILocation(line: 3, column: 26, scope: !156)
!159 = !DILocation(line: 3, column: 66, scope: !156)
!160 = !DILocation(line: 3, column: 31, scope: !156)
!161 = !{i64 12303}
!162 = !DILocation(line: 3, column: 71, scope: !156)
