; ModuleID = 'lists.c'
source_filename = "lists.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.node = type { i64, %struct.node*, i8* }

@last = global %struct.node { i64 30, %struct.node* null, i8* null }, align 8, !dbg !0
@.str = private unnamed_addr constant [4 x i8] c"end\00", align 1
@first = global %struct.node* null, align 8, !dbg !9
@large = global [3000 x i64] zeroinitializer, align 8, !dbg !20

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !31 {
  %1 = alloca [4 x i8], align 1
  %2 = alloca i64, align 8
  %3 = alloca %struct.node, align 8
  call void @llvm.dbg.declare(metadata [4 x i8]* %1, metadata !35, metadata !DIExpression()), !dbg !39
  call void @llvm.dbg.declare(metadata i64* %2, metadata !40, metadata !DIExpression()), !dbg !41
  store i64 2, i64* %2, align 8, !dbg !41
  call void @llvm.dbg.declare(metadata %struct.node* %3, metadata !42, metadata !DIExpression()), !dbg !43
  %4 = getelementptr inbounds [4 x i8], [4 x i8]* %1, i64 0, i64 0, !dbg !44
  store i8 104, i8* %4, align 1, !dbg !45
  %5 = getelementptr inbounds [4 x i8], [4 x i8]* %1, i64 0, i64 1, !dbg !46
  store i8 105, i8* %5, align 1, !dbg !47
  %6 = getelementptr inbounds [4 x i8], [4 x i8]* %1, i64 0, i64 2, !dbg !48
  store i8 0, i8* %6, align 1, !dbg !49
  %7 = getelementptr inbounds %struct.node, %struct.node* %3, i32 0, i32 0, !dbg !50
  store i64 10, i64* %7, align 8, !dbg !51
  %8 = getelementptr inbounds %struct.node, %struct.node* %3, i32 0, i32 1, !dbg !52
  store %struct.node* @last, %struct.node** %8, align 8, !dbg !53
  %9 = getelementptr inbounds [4 x i8], [4 x i8]* %1, i64 0, i64 0, !dbg !54
  %10 = getelementptr inbounds %struct.node, %struct.node* %3, i32 0, i32 2, !dbg !55
  store i8* %9, i8** %10, align 8, !dbg !56
  store i8* getelementptr inbounds ([4 x i8], [4 x i8]* @.str, i64 0, i64 0), i8** getelementptr inbounds (%struct.node, %struct.node* @last, i32 0, i32 2), align 8, !dbg !57
  store %struct.node* %3, %struct.node** @first, align 8, !dbg !58
  store i64 7, i64* getelementptr inbounds ([3000 x i64], [3000 x i64]* @large, i64 0, i64 2999), align 8, !dbg !59
  %11 = call i64 @inspect(%struct.node* %3, i64* %2) #2, !dbg !60
  %12 = trunc i64 %11 to i32, !dbg !60
  ret i32 %12, !dbg !61
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define internal i64 @inspect(%struct.node* %0, i64* %1) #0 !dbg !62 {
  %3 = alloca %struct.node*, align 8
  %4 = alloca i64*, align 8
  %5 = alloca i64*, align 8
  store %struct.node* %0, %struct.node** %3, align 8
  call void @llvm.dbg.declare(metadata %struct.node** %3, metadata !65, metadata !DIExpression()), !dbg !66
  store i64* %1, i64** %4, align 8
  call void @llvm.dbg.declare(metadata i64** %4, metadata !67, metadata !DIExpression()), !dbg !68
  call void @llvm.dbg.declare(metadata i64** %5, metadata !69, metadata !DIExpression()), !dbg !70
  store i64* inttoptr (i64 262144 to i64*), i64** %5, align 8, !dbg !70
  call void @leave() #2, !dbg !71
  %6 = load %struct.node*, %struct.node** %3, align 8, !dbg !72
  %7 = getelementptr inbounds %struct.node, %struct.node* %6, i32 0, i32 0, !dbg !73
  %8 = load i64, i64* %7, align 8, !dbg !73
  %9 = load i64*, i64** %4, align 8, !dbg !74
  %10 = load i64, i64* %9, align 8, !dbg !75
  %11 = add nsw i64 %8, %10, !dbg !76
  %12 = load i64*, i64** %5, align 8, !dbg !77
  %13 = load i64, i64* %12, align 8, !dbg !78
  %14 = add nsw i64 %11, %13, !dbg !79
  ret i64 %14, !dbg !80
}

; Function Attrs: noinline nounwind optnone
define internal void @leave() #0 !dbg !81 {
  call void asm sideeffect "0 -> $$a0 \0A %int 1", "~{$1}"() #3, !dbg !84, !srcloc !85
  ret void, !dbg !86
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!25, !26, !27, !28, !29}
!llvm.ident = !{!30}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "last", scope: !2, file: !3, line: 4, type: !12, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C99, file: !3, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, retainedTypes: !5, globals: !8, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "lists.c", directory: ".")
!4 = !{}
!5 = !{!6}
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!7 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!8 = !{!0, !9, !20}
!9 = !DIGlobalVariableExpression(var: !10, expr: !DIExpression())
!10 = distinct !DIGlobalVariable(name: "first", scope: !2, file: !3, line: 5, type: !11, isLocal: false, isDefinition: true)
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!12 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !3, line: 2, size: 192, elements: !13)
!13 = !{!14, !15, !16}
!14 = !DIDerivedType(tag: DW_TAG_member, name: "value", scope: !12, file: !3, line: 2, baseType: !7, size: 64)
!15 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !12, file: !3, line: 2, baseType: !11, size: 64, offset: 64)
!16 = !DIDerivedType(tag: DW_TAG_member, name: "name", scope: !12, file: !3, line: 2, baseType: !17, size: 64, offset: 128)
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!18 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !19)
!19 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(name: "large", scope: !2, file: !3, line: 6, type: !22, isLocal: false, isDefinition: true)
!22 = !DICompositeType(tag: DW_TAG_array_type, baseType: !7, size: 192000, elements: !23)
!23 = !{!24}
!24 = !DISubrange(count: 3000)
!25 = !{i32 7, !"Dwarf Version", i32 4}
!26 = !{i32 2, !"Debug Info Version", i32 3}
!27 = !{i32 1, !"wchar_size", i32 4}
!28 = !{i32 7, !"PIC Level", i32 1}
!29 = !{i32 7, !"frame-pointer", i32 2}
!30 = !{!"Debian clang version 13.0.1-11+b2"}
!31 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 16, type: !32, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !4)
!32 = !DISubroutineType(types: !33)
!33 = !{!34}
!34 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!35 = !DILocalVariable(name: "name", scope: !31, file: !3, line: 17, type: !36)
!36 = !DICompositeType(tag: DW_TAG_array_type, baseType: !19, size: 32, elements: !37)
!37 = !{!38}
!38 = !DISubrange(count: 4)
!39 = !DILocation(line: 17, column: 7, scope: !31)
!40 = !DILocalVariable(name: "count", scope: !31, file: !3, line: 18, type: !7)
!41 = !DILocation(line: 18, column: 7, scope: !31)
!42 = !DILocalVariable(name: "head", scope: !31, file: !3, line: 19, type: !12)
!43 = !DILocation(line: 19, column: 14, scope: !31)
!44 = !DILocation(line: 20, column: 2, scope: !31)
!45 = !DILocation(line: 20, column: 10, scope: !31)
!46 = !DILocation(line: 20, column: 17, scope: !31)
!47 = !DILocation(line: 20, column: 25, scope: !31)
!48 = !DILocation(line: 20, column: 32, scope: !31)
!49 = !DILocation(line: 20, column: 40, scope: !31)
!50 = !DILocation(line: 21, column: 7, scope: !31)
!51 = !DILocation(line: 21, column: 13, scope: !31)
!52 = !DILocation(line: 21, column: 24, scope: !31)
!53 = !DILocation(line: 21, column: 29, scope: !31)
!54 = !DILocation(line: 21, column: 50, scope: !31)
!55 = !DILocation(line: 21, column: 43, scope: !31)
!56 = !DILocation(line: 21, column: 48, scope: !31)
!57 = !DILocation(line: 22, column: 12, scope: !31)
!58 = !DILocation(line: 23, column: 8, scope: !31)
!59 = !DILocation(line: 24, column: 14, scope: !31)
!60 = !DILocation(line: 25, column: 9, scope: !31)
!61 = !DILocation(line: 25, column: 2, scope: !31)
!62 = distinct !DISubprogram(name: "inspect", scope: !3, file: !3, line: 10, type: !63, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!63 = !DISubroutineType(types: !64)
!64 = !{!7, !11, !6}
!65 = !DILocalVariable(name: "list", arg: 1, scope: !62, file: !3, line: 10, type: !11)
!66 = !DILocation(line: 10, column: 34, scope: !62)
!67 = !DILocalVariable(name: "count", arg: 2, scope: !62, file: !3, line: 10, type: !6)
!68 = !DILocation(line: 10, column: 46, scope: !62)
!69 = !DILocalVariable(name: "nowhere", scope: !62, file: !3, line: 11, type: !6)
!70 = !DILocation(line: 11, column: 8, scope: !62)
!71 = !DILocation(line: 12, column: 2, scope: !62)
!72 = !DILocation(line: 13, column: 9, scope: !62)
!73 = !DILocation(line: 13, column: 15, scope: !62)
!74 = !DILocation(line: 13, column: 24, scope: !62)
!75 = !DILocation(line: 13, column: 23, scope: !62)
!76 = !DILocation(line: 13, column: 21, scope: !62)
!77 = !DILocation(line: 13, column: 33, scope: !62)
!78 = !DILocation(line: 13, column: 32, scope: !62)
!79 = !DILocation(line: 13, column: 30, scope: !62)
!80 = !DILocation(line: 13, column: 2, scope: !62)
!81 = distinct !DISubprogram(name: "leave", scope: !3, file: !3, line: 8, type: !82, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !4)
!82 = !DISubroutineType(types: !83)
!83 = !{null}
!84 = !DILocation(line: 8, column: 27, scope: !81)
!85 = !{i64 259, i64 271}
!86 = !DILocation(line: 8, column: 72, scope: !81)
